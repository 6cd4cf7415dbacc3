package presetatlas.cli;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import presetatlas.format.Failures;
import presetatlas.format.internal.Notes;
import presetatlas.link.ProfileLink;
import presetatlas.link.Target;
import presetatlas.link.profile.Profile;
import presetatlas.link.profile.Wording;
import presetatlas.preset.Preset;

@Command(name = "send", description = "Send a preset to another synth through a profile, and perhaps play a note.")
final class SendCommand implements Callable<Integer> {
    private static final int MAX_HOLD_SECONDS = 3600;

    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private LibraryOptions source = new LibraryOptions();

    @Option(names = "--preset", required = true, paramLabel = "NAME", description = "A name, '#N' or default.")
    private String wanted = "";

    @Option(
            names = "--profile",
            required = true,
            paramLabel = "PROFILE",
            description = "A profile's file, builtin:supercollider, builtin:dx7, builtin:dexed or builtin:amsynth.")
    private String profileSource = "";

    @Option(
            names = "--to",
            paramLabel = "PLACE",
            description = "[HOST:]PORT, or part of a MIDI output's name. "
                    + "Default: the profile's port on 127.0.0.1, or the only MIDI output.")
    private String place = "";

    @Option(names = "--channel", paramLabel = "N", description = "MIDI channel, 1 to 16. Default: the profile's.")
    private @Nullable Integer channel;

    @Option(names = "--note", paramLabel = "KEY", description = "Also play this MIDI key, 0 to 127.")
    private @Nullable Integer key;

    @Option(names = "--velocity", paramLabel = "N", description = "Of the note, 1 to 127. Default: 100.")
    private int velocity = 100;

    @Option(names = "--hold", paramLabel = "SECONDS", description = "How long the note is held. Default: 1.")
    private double hold = 1;

    @Option(names = "--dry-run", description = "Print the messages and send nothing.")
    private boolean dryRun;

    @Override
    public Integer call() throws IOException, InterruptedException {
        CommandSpec spec = Objects.requireNonNull(command);
        require("--channel", Objects.requireNonNullElse(channel, 1), 1, 16);
        require("--note", Objects.requireNonNullElse(key, 0), 0, 127);
        require("--velocity", velocity, 1, 127);
        require("--hold", hold, 0, MAX_HOLD_SECONDS);
        Profile profile = Profile.load(profileSource);
        if (key != null && !profile.playsNotes()) {
            throw new IOException(profileSource + ": it has no 'noteOn', so it cannot play --note");
        }
        Preset preset =
                PresetChoice.find(source.load(), wanted, text -> Atlas.warn(spec, List.of(Failures.oneLine(text))));
        int on = Objects.requireNonNullElse(channel, profile.channel());
        Wording wording = profile.wording(preset.schema(), on);
        if (!wording.unsent().isEmpty()) {
            Atlas.warn(spec, List.of(Failures.oneLine("the profile does not send " + Notes.list(wording.unsent()))));
        }
        if (dryRun) {
            var out = spec.commandLine().getOut();
            wording.start().forEach(out::println);
            wording.preset(preset).forEach(out::println);
            if (key != null) {
                wording.note(key, velocity).forEach(out::println);
                wording.note(key, 0).forEach(out::println);
            }
            out.flush();
        } else {
            Atlas.warn(spec, profile.obstacle().stream().toList());
            send(Target.profile(profileSource, place, on).open(profile, preset.schema(), notice -> {}), preset);
        }
        return 0;
    }

    private void send(ProfileLink link, Preset preset) throws IOException, InterruptedException {
        // Ctrl-C must not leave the note sounding.
        Thread release = new Thread(link::close);
        Runtime.getRuntime().addShutdownHook(release);
        try (link) {
            link.preset(preset);
            if (key != null) {
                link.note(key, velocity);
                link.flush();
                Thread.sleep(Math.round(hold * 1000));
            }
            link.flush();
        }
        Runtime.getRuntime().removeShutdownHook(release);
    }

    private void require(String option, double value, int least, int most) {
        if (!(value >= least && value <= most)) {
            throw new ParameterException(
                    Objects.requireNonNull(command).commandLine(), option + " must be from " + least + " to " + most);
        }
    }
}
