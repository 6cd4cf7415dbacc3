package presetatlas.ui.perform.gestures;

import java.util.List;
import java.util.Locale;
import presetatlas.perform.gestures.Gesture;
import presetatlas.perform.gestures.Graph;
import presetatlas.perform.gestures.Outline;
import presetatlas.perform.gestures.SoundModel;
import presetatlas.perform.gestures.Stroke;
import presetatlas.perform.gestures.Vibrato;
import presetatlas.preset.Parameter;
import presetatlas.preset.Preset;
import presetatlas.ui.kit.Readout;
import presetatlas.ui.play.Pitches;
import presetatlas.workbench.perform.GesturePlayer;

/** What a stroke was taken to mean, in words. */
final class StrokeCaptions {
    private StrokeCaptions() {}

    static String advice(Gesture gesture) {
        return switch (gesture) {
            case NOTE -> "Wobble sideways for vibrato. The note ends when you let go or leave the square.";
            case SPECTRAL_ENVELOPE -> "Draw the strength of the sound from low to high. Double back to roughen it.";
            case TEMPORAL_ENVELOPE -> "Draw the loudness from start to end, leftwards. Double back to roughen it.";
            case END_OF_SEQUENCE -> "The sequence ends here. With no new notes, this stroke stops or starts the loop.";
            case TIMBRE -> "The dot stays where you let go.";
        };
    }

    static String of(Stroke stroke, GesturePlayer square) {
        SoundModel model = square.sounds().model();
        Preset sound = square.sounds().sound(model);
        return switch (stroke.gesture()) {
            case NOTE -> note(stroke, model, sound, square.vibrato(stroke));
            case SPECTRAL_ENVELOPE, TEMPORAL_ENVELOPE -> envelope(stroke, model, sound);
            case END_OF_SEQUENCE -> ending(square, model);
            case TIMBRE -> {
                Graph graph = model.graphs().get(Graph.quarterAt(stroke.points().get(0)));
                yield value(graph.across(), sound) + " · " + value(graph.up(), sound);
            }
        };
    }

    private static String note(Stroke stroke, SoundModel model, Preset sound, Vibrato vibrato) {
        String what = model.inPlaceOfPitch()
                .map(parameter -> value(parameter, model.forNote(sound, stroke.key(), stroke.level())))
                .orElse(Pitches.name(stroke.key()));
        String note = what + " · " + Math.round(20 * Math.log10(stroke.level())) + " dB";
        return vibrato.semitones() == 0
                ? note
                : String.format(
                        Locale.ROOT, "%s · %.1f Hz ±%.0f cents", note, vibrato.hertz(), 100 * vibrato.semitones());
    }

    private static String envelope(Stroke stroke, SoundModel model, Preset sound) {
        Outline outline = stroke.outline();
        if (!outline.isEnough()) {
            return "Too short or low to be an envelope";
        }
        Preset drawn = model.drawn(sound, stroke.gesture(), outline);
        List<Parameter> shaped = model.shapedBy(stroke.gesture());
        String first = value(shaped.get(0), drawn);
        return outline.irregularity() == 0 ? first : first + " · " + value(shaped.get(shaped.size() - 1), drawn);
    }

    private static String ending(GesturePlayer square, SoundModel model) {
        if (square.take().isPresent()) {
            return "Go further up to end the sequence";
        } else if (square.sounds().sequence(model).isEmpty()) {
            return "No notes to loop yet";
        }
        return square.playhead(model).isPresent() ? "Looping" : "Loop stopped";
    }

    static String value(Parameter parameter, Preset sound) {
        return parameter.label() + " " + Readout.of(parameter, sound.value(parameter.id()));
    }
}
