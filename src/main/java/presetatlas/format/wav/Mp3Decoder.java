package presetatlas.format.wav;

import java.io.IOException;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Decoder;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.JavaLayerException;
import javazoom.jl.decoder.SampleBuffer;

/** MP3 and the earlier layers of MPEG audio, through JLayer. */
final class Mp3Decoder {
    private Mp3Decoder() {}

    static Mixdown decode(SoundBytes bytes, long start) throws IOException {
        if (bytes.text(start, 3).equals("ID3")) {
            // Whole tags have been passed over, and the library would allocate whatever size this one claims.
            throw bytes.damaged("its ID3 tag is not whole");
        }
        return DecoderChatter.without(() -> frames(bytes, new Bitstream(bytes.from(start))));
    }

    private static Mixdown frames(SoundBytes bytes, Bitstream stream) throws IOException {
        Decoder decoder = new Decoder();
        Mixdown mix = null;
        try {
            for (Header header = stream.readFrame(); header != null; header = stream.readFrame()) {
                if (mix == null) {
                    mix = new Mixdown(bytes, header.frequency(), header.mode() == Header.SINGLE_CHANNEL ? 1 : 2);
                }
                add((SampleBuffer) decoder.decodeFrame(header, stream), mix);
                stream.closeFrame();
                if (mix.isFull()) {
                    break;
                }
            }
        } catch (JavaLayerException e) {
            if (mix != null) {
                throw mix.damagedHere("MP3");
            }
        }
        if (mix == null) {
            throw bytes.damaged("it has no MP3 frames");
        }
        return mix;
    }

    private static void add(SampleBuffer decoded, Mixdown mix) throws IOException {
        int frames = decoded.getBufferLength() / mix.channels;
        float[][] block = new float[mix.channels][frames];
        for (int i = 0; i < frames * mix.channels; i++) {
            block[i % mix.channels][i / mix.channels] = Mixdown.scaled(decoded.getBuffer()[i], Short.SIZE);
        }
        mix.add(block, frames);
    }
}
