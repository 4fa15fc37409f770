package univac.panel.sound;

import java.util.List;
import java.util.Random;

/** The room's sounds. Each is a few struck resonances and puffs of air; all are chosen, and none is a recording. */
public enum Sound {
    /** The pick of a card, its rush through the rollers, and its fall in the stacker. */
    CARD_READ(knock(0, 900, 8, 0.35), air(10, 2600, 45, 0.22), knock(85, 260, 14, 0.3)),
    /** A line's hammers, and the paper's jump. */
    LINE_PRINTED(
            air(0, 3200, 6, 0.4),
            knock(0, 1250, 4, 0.2),
            knock(9, 1480, 4, 0.2),
            air(17, 2700, 7, 0.36),
            knock(26, 1100, 4, 0.18),
            knock(40, 130, 12, 0.3)),
    CARD_PUNCHED(
            knock(0, 150, 22, 0.45),
            air(0, 1500, 10, 0.4),
            knock(70, 170, 18, 0.35),
            air(70, 1700, 8, 0.3),
            knock(140, 150, 18, 0.35),
            air(200, 2400, 35, 0.15)),
    TAPE_MOVED(air(0, 520, 45, 0.2), knock(0, 95, 35, 0.16), knock(0, 640, 4, 0.06)),
    ARM_MOVED(knock(0, 80, 22, 0.3), air(0, 700, 12, 0.12)),
    LINE_TYPED(air(0, 2100, 5, 0.3), air(45, 2300, 5, 0.25), air(90, 2000, 5, 0.3), knock(150, 210, 15, 0.2)),
    /** A job wants the operator. */
    BELL(knock(0, 1760, 260, 0.22), knock(0, 4850, 110, 0.07)),
    KEY(air(0, 2400, 4, 0.3), knock(0, 420, 7, 0.2)),
    /** A key of the keypunch, and the dies that it fires. */
    COLUMN_PUNCHED(air(0, 2400, 4, 0.25), knock(14, 140, 20, 0.5), air(14, 1300, 9, 0.45));

    public static final int SAMPLES_A_SECOND = 44_100;

    /** After so many times its decay, a part can no longer be heard. */
    private static final int DECAYS = 6;

    private static final double RESONANCE = 0.9;
    private static final double ATTACK_SAMPLES = 20;

    private final List<Part> parts;

    /** A dying tone, or dying noise about that pitch. Times are in milliseconds. */
    private record Part(int start, double hertz, int decay, double loudness, boolean noise) {}

    Sound(Part... parts) {
        this.parts = List.of(parts);
    }

    private static Part knock(int start, double hertz, int decay, double loudness) {
        return new Part(start, hertz, decay, loudness, false);
    }

    private static Part air(int start, double hertz, int decay, double loudness) {
        return new Part(start, hertz, decay, loudness, true);
    }

    /** One channel of 16 bits, which is the same every time. */
    public short[] samples() {
        int length = parts.stream()
                .mapToInt(part -> samples(part.start() + DECAYS * part.decay()))
                .max()
                .orElseThrow();
        double[] mix = new double[length];
        Random noise = new Random(name().hashCode());
        parts.forEach(part -> add(part, mix, noise));
        short[] samples = new short[length];
        for (int at = 0; at < length; at++) {
            samples[at] = (short) (Short.MAX_VALUE * Math.tanh(mix[at]));
        }
        return samples;
    }

    /** Noise gets its pitch from a filter with two poles. */
    private static void add(Part part, double[] mix, Random noise) {
        double turn = 2 * Math.PI * part.hertz() / SAMPLES_A_SECOND;
        double gain = 4 * Math.sin(turn) * (1 - RESONANCE);
        double last = 0;
        double beforeLast = 0;
        int start = samples(part.start());
        for (int at = 0; start + at < mix.length; at++) {
            double filtered = gain * noise.nextGaussian()
                    + 2 * RESONANCE * Math.cos(turn) * last
                    - RESONANCE * RESONANCE * beforeLast;
            beforeLast = last;
            last = filtered;
            double envelope = Math.min(1, at / ATTACK_SAMPLES) * Math.exp(-(double) at / samples(part.decay()));
            mix[start + at] += part.loudness() * envelope * (part.noise() ? filtered : Math.sin(turn * at));
        }
    }

    private static int samples(int milliseconds) {
        return milliseconds * SAMPLES_A_SECOND / 1000;
    }
}
