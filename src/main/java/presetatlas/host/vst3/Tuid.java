package presetatlas.host.vst3;

import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.HexFormat;

/** The id of a class or an interface, as the 32 hex digits that are the same on every platform. */
record Tuid(String hex) {
    static final int BYTES = 16;

    static final Tuid UNKNOWN = new Tuid("0000000000000000C000000000000046");
    static final Tuid FACTORY_2 = new Tuid("0007B650F24B4C0BA464EDB9F00B2ABB");
    static final Tuid FACTORY_3 = new Tuid("4555A2ABC1234E579B12291036878931");
    static final Tuid COMPONENT = new Tuid("E831FF31F2D54301928EBBEE25697802");
    static final Tuid PROCESSOR = new Tuid("42043F99B7DA453CA569E79D9AAEC33D");
    static final Tuid CONTROLLER = new Tuid("DCD7BBE37742448DA874AACC979C759E");
    static final Tuid CONNECTION_POINT = new Tuid("70A4156F6E6E4026989148BFAA60D8D1");
    static final Tuid MIDI_MAPPING = new Tuid("DF0FF9F749B74669B63AB7327ADBF5E5");
    static final Tuid UNIT_INFO = new Tuid("3D4BD6B5913A4FD2A886E768A5EB92C1");
    static final Tuid HOST_APPLICATION = new Tuid("58E595CCDB2D49698B6AAF8C36A664E5");
    static final Tuid MESSAGE = new Tuid("936F033BC6C047DBBB0882F813C1E613");
    static final Tuid ATTRIBUTE_LIST = new Tuid("1E5F0AEBCC7F4533A254401138AD5EE4");
    static final Tuid COMPONENT_HANDLER = new Tuid("93A0BEA30BD045DB8E890B0CC1E46AC6");
    static final Tuid STREAM = new Tuid("C3BF6EA2309947529B6BF9901EE33E9B");
    static final Tuid EVENT_LIST = new Tuid("3A2C4214346349FEB2C4F397B9695A44");
    static final Tuid PARAMETER_CHANGES = new Tuid("A47796630BB64A56B44384A8466FEB9D");
    static final Tuid VALUE_QUEUE = new Tuid("01263A18ED074F6F98C9D3564686F9BA");

    /** Windows stores it as a GUID, whose first three fields, of 4, 2 and 2 bytes, are little-endian. */
    private static final int[] GUID_ORDER = {3, 2, 1, 0, 5, 4, 7, 6};

    static Tuid read(Pointer memory) {
        return new Tuid(
                HexFormat.of().withUpperCase().formatHex(ordered(memory.getByteArray(0, BYTES), Platform.isWindows())));
    }

    /** As it lies in memory on this platform. */
    byte[] bytes() {
        return ordered(HexFormat.of().parseHex(hex), Platform.isWindows());
    }

    /** From the written order to a platform's, or back. */
    static byte[] ordered(byte[] id, boolean windows) {
        byte[] ordered = id.clone();
        for (int i = 0; windows && i < GUID_ORDER.length; i++) {
            ordered[i] = id[GUID_ORDER[i]];
        }
        return ordered;
    }
}
