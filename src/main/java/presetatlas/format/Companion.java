package presetatlas.format;

/** The kinds of file that lie among presets and hold none. A load counts them, and does not warn of each. */
enum Companion {
    PICTURE("picture"),
    TEXT("text file"),
    DOCUMENT("document"),
    SOUND("audio file"),
    VIDEO("video"),
    /** What the map and the studies write. */
    RESULT("result file"),
    /** Hidden files, backups, shortcuts, and schemas, which are read with their tables. */
    OTHER("other file");

    final String noun;

    Companion(String noun) {
        this.noun = noun;
    }
}
