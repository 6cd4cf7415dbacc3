/** Sound files: WAV in and out, and AIFF, FLAC, MP3 and Ogg Vorbis in. */
@NullMarked
package presetatlas.format.wav;

import org.jspecify.annotations.NullMarked;
