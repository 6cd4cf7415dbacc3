package presetatlas.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;
import presetatlas.link.SynthServer;
import presetatlas.synth.output.AudioOutput;

/** The option of the commands that play aloud. */
final class BufferOption {
    @Option(
            names = "--buffer",
            paramLabel = "FRAMES",
            converter = Frames.class,
            description =
                    "The shortest audio buffer, at 48 kHz (default: ${DEFAULT-VALUE}). Raise it if you hear clicks.")
    private int frames = AudioOutput.USUAL_BUFFER_FRAMES;

    SynthServer.Builder applyTo(SynthServer.Builder synth) {
        return synth.leastBuffer(frames);
    }

    static final class Frames implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            try {
                return AudioOutput.checkedBuffer(Integer.parseInt(text));
            } catch (NumberFormatException e) {
                throw new TypeConversionException("'" + text + "' is not a whole number of frames");
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(String.valueOf(e.getMessage()));
            }
        }
    }
}
