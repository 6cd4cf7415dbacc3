package presetatlas.host.lv2;

/** How the names in each vocabulary begin. */
final class Lv2Names {
    static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    static final String RDFS = "http://www.w3.org/2000/01/rdf-schema#";
    static final String XSD = "http://www.w3.org/2001/XMLSchema#";
    static final String DOAP = "http://usefulinc.com/ns/doap#";
    static final String FOAF = "http://xmlns.com/foaf/0.1/";
    static final String CORE = "http://lv2plug.in/ns/lv2core#";
    static final String UNITS = "http://lv2plug.in/ns/extensions/units#";

    private static final String EXTENSION = "http://lv2plug.in/ns/ext/";
    static final String ATOM = EXTENSION + "atom#";
    static final String BUFFER = EXTENSION + "buf-size#";
    static final String GROUPS = EXTENSION + "port-groups#";
    static final String LOG = EXTENSION + "log#";
    static final String MIDI = EXTENSION + "midi#";
    static final String OPTIONS = EXTENSION + "options#";
    static final String PARAMETERS = EXTENSION + "parameters#";
    static final String PATCH = EXTENSION + "patch#";
    static final String PRESETS = EXTENSION + "presets#";
    static final String PROPERTIES = EXTENSION + "port-props#";
    static final String RESIZE = EXTENSION + "resize-port#";
    static final String STATE = EXTENSION + "state#";
    static final String TIME = EXTENSION + "time#";
    static final String URID = EXTENSION + "urid#";
    static final String WORKER = EXTENSION + "worker#";

    static final String TYPE = RDF + "type";
    static final String LABEL = RDFS + "label";

    private Lv2Names() {}
}
