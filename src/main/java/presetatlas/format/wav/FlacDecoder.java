package presetatlas.format.wav;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import org.jflac.FLACDecoder;
import org.jflac.FrameListener;
import org.jflac.frame.Frame;
import org.jflac.metadata.Metadata;
import org.jflac.metadata.StreamInfo;
import presetatlas.format.FormatException;

/** FLAC, through jFLAC. It is not shown the tags and pictures, for which it would allocate whatever size they claim. */
final class FlacDecoder implements FrameListener {
    /** The signature and the block that describes the stream. */
    private static final int HEAD_BYTES = 42;

    private static final int MAX_BLOCKS = 10_000;
    private static final int MAX_BITS = 24;

    /** The library passes over a bad frame, or gives silence for it, and only tells a listener. */
    private boolean faulty;

    private FlacDecoder() {}

    static Mixdown decode(SoundBytes bytes, long start) throws IOException {
        long frames = afterMetadata(bytes, start);
        byte[] head = new byte[HEAD_BYTES];
        bytes.read(start, HEAD_BYTES).get(head);
        // Marks the first block as the last, and of its usual size.
        ByteBuffer.wrap(head).putInt(4, Integer.MIN_VALUE + HEAD_BYTES - 8);
        FLACDecoder decoder =
                new FLACDecoder(new SequenceInputStream(new ByteArrayInputStream(head), bytes.from(frames)));
        StreamInfo info = decoder.readStreamInfo();
        if (info.getBitsPerSample() > MAX_BITS) {
            throw new FormatException(
                    bytes.name, "FLAC of more than " + MAX_BITS + " bits cannot be read; convert it to WAV");
        }
        Mixdown mix = new Mixdown(bytes, info.getSampleRate(), info.getChannels());
        new FlacDecoder().run(decoder, info, mix);
        return mix;
    }

    private static long afterMetadata(SoundBytes bytes, long start) throws IOException {
        long at = start + 4;
        for (int block = 0; block < MAX_BLOCKS && at + 4 <= bytes.size; block++) {
            int header = bytes.read(at, 4).getInt();
            at += 4 + (header & 0xFF_FFFF);
            if (header < 0 && at <= bytes.size) {
                return at;
            }
        }
        throw bytes.damaged("its FLAC header is cut short");
    }

    private void run(FLACDecoder decoder, StreamInfo info, Mixdown mix) throws IOException {
        decoder.addFrameListener(this);
        long total = info.getTotalSamples() > 0 ? info.getTotalSamples() : Long.MAX_VALUE;
        while (!mix.isFull() && decoder.getSamplesDecoded() < total) {
            Frame frame;
            try {
                frame = decoder.readNextFrame();
            } catch (IOException e) {
                throw mix.damagedHere("FLAC");
            }
            if (frame == null) {
                return;
            }
            if (faulty || decoder.getBadFrames() > 0 || frame.header.channels != mix.channels) {
                throw mix.damagedHere("FLAC");
            }
            float[][] block = new float[mix.channels][frame.header.blockSize];
            for (int channel = 0; channel < block.length; channel++) {
                int[] samples = decoder.getChannelData()[channel].getOutput();
                for (int i = 0; i < block[channel].length; i++) {
                    block[channel][i] = Mixdown.scaled(samples[i], frame.header.bitsPerSample);
                }
            }
            mix.add(block, frame.header.blockSize);
        }
    }

    @Override
    public void processError(String message) {
        faulty = true;
    }

    @Override
    public void processMetadata(Metadata metadata) {
        // Only errors are of interest.
    }

    @Override
    public void processFrame(Frame frame) {
        // Frames are fetched one by one.
    }
}
