package presetatlas.host.vst3;

import static presetatlas.host.ffi.Upcalls.at;
import static presetatlas.host.ffi.Upcalls.words;

import com.sun.jna.Pointer;
import java.util.Arrays;

/** Bytes that a plug-in reads or writes its state in. */
final class HostStream extends HostObject {
    static final int MAX_BYTES = 1 << 28;

    private static final int FROM_START = 0;
    private static final int FROM_HERE = 1;
    private static final Pointer TABLE = table(
            words((self, to, count, done) -> of(self, HostStream.class).read(to, (int) count, done)),
            words((self, from, count, done) -> of(self, HostStream.class).write(from, (int) count, done)),
            words((self, offset, mode, result) -> of(self, HostStream.class).seek(offset, (int) mode, result)),
            words((self, result, b, c) -> of(self, HostStream.class).seek(0, FROM_HERE, result)));

    private byte[] bytes;
    private int size;
    private int position;

    HostStream(byte[] contents) {
        super(Tuid.STREAM, TABLE);
        bytes = contents.clone();
        size = contents.length;
    }

    byte[] contents() {
        return Arrays.copyOf(bytes, size);
    }

    private int read(long to, int wanted, long done) {
        int count = Math.max(0, Math.min(wanted, size - position));
        if (count > 0) {
            at(to).write(0, bytes, position, count);
        }
        return moved(count, done);
    }

    private int write(long from, int count, long done) {
        if (count < 0 || count > MAX_BYTES - position) {
            return INVALID;
        }
        if (count > 0) {
            size = Math.max(size, position + count);
            if (size > bytes.length) {
                bytes = Arrays.copyOf(bytes, Math.max(size, 2 * bytes.length));
            }
            at(from).read(0, bytes, position, count);
        }
        return moved(count, done);
    }

    private int moved(int count, long done) {
        position += count;
        if (done != 0) {
            at(done).setInt(0, count);
        }
        return OK;
    }

    private int seek(long offset, int mode, long result) {
        long target = offset + (mode == FROM_START ? 0 : mode == FROM_HERE ? position : size);
        if (target < 0 || target > MAX_BYTES) {
            return INVALID;
        }
        position = (int) target;
        if (result != 0) {
            at(result).setLong(0, target);
        }
        return OK;
    }
}
