package presetatlas.synth;

/** The audio thread's half of {@link LiveSynth}: it brings the voices into line with the controls and mixes them. */
final class LiveMixer {
    private final Mailbox mailbox;
    private final MasterStage master;
    private final float[] blockLeft = new float[Voice.BLOCK];
    private final float[] blockRight = new float[Voice.BLOCK];
    private final FreeVoices free = new FreeVoices();
    private VoicePool pool;
    private int used = Voice.BLOCK;
    private long lastStrike;
    private long panics;
    private boolean behind;

    LiveMixer(Mailbox mailbox, MasterStage master) {
        this.master = master;
        this.mailbox = mailbox;
        pool = mailbox.latest().pool;
    }

    void render(float[] left, float[] right, int frames) {
        int done = 0;
        while (done < frames) {
            if (used == Voice.BLOCK) {
                if (mailbox.collect() || behind) {
                    behind = !follow(mailbox.latest());
                }
                pool.mix(blockLeft, blockRight);
                free.addTo(blockLeft, blockRight);
                master.process(blockLeft, blockRight);
                used = 0;
            }
            int count = Math.min(frames - done, Voice.BLOCK - used);
            System.arraycopy(blockLeft, used, left, done, count);
            System.arraycopy(blockRight, used, right, done, count);
            used += count;
            done += count;
        }
    }

    /** Returns false if part of the work has to wait for notes to fade. */
    private boolean follow(SynthState controls) {
        if (controls.panics != panics) {
            panics = controls.panics;
            pool.fadeOut();
            free.fadeOut();
        }
        boolean voicesDone = free.follow(controls.voices);
        return followKeys(controls) && voicesDone;
    }

    @SuppressWarnings("ReferenceEquality") // Each choice of an instrument brings a pool of its own.
    private boolean followKeys(SynthState controls) {
        if (controls.pool != pool) {
            pool.fadeOut();
            if (!pool.idle()) {
                return false;
            }
            pool = controls.pool;
        }
        // Keys that were let go are released first, so that their voices are the ones stolen.
        pool.releaseAllBut(controls.down);
        pool.aimAt(controls.values, controls.bend);
        int key = nextStruck(controls);
        while (key >= 0 && pool.strike(key, controls.velocities[key], controls.strikes[key])) {
            lastStrike = controls.strikes[key];
            pool.releaseAllBut(controls.down);
            key = nextStruck(controls);
        }
        return key < 0;
    }

    /** The key of the earliest strike that has not been played, or -1. */
    private int nextStruck(SynthState controls) {
        int found = -1;
        for (int key = 0; key < SynthState.KEYS; key++) {
            long strike = controls.strikes[key];
            if (strike > lastStrike && (found < 0 || strike < controls.strikes[found])) {
                found = key;
            }
        }
        return found;
    }
}
