package presetatlas.format.dx7;

import presetatlas.format.FormatException;

/** The content of a file, once it is known how that keeps its voices. */
interface VoiceSource {
    void addTo(FoundVoices found) throws FormatException;
}
