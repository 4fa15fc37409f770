package univac.u9300.processor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The 9400's two smaller siblings. They have the same instructions. */
public enum SmallModel {
    UNIVAC_9200("9200", 2, 400, List.of(8, 12, 16)),
    UNIVAC_9300("9300", 1, 600, List.of(8, 12, 16, 32));

    private final String title;
    private final int slowness;
    private final int cardsAMinute;

    private final List<Integer> sizes;

    SmallModel(String title, int slowness, int cardsAMinute, List<Integer> sizes) {
        this.title = title;
        this.slowness = slowness;
        this.cardsAMinute = cardsAMinute;
        this.sizes = sizes;
    }

    public static Optional<SmallModel> titled(String title) {
        return Arrays.stream(values())
                .filter(model -> model.title.equals(title))
                .findFirst();
    }

    public String title() {
        return title;
    }

    /** Its storage cycle, as a multiple of the 9300's. */
    int slowness() {
        return slowness;
    }

    /** The speed of its card reader. */
    public int cardsAMinute() {
        return cardsAMinute;
    }

    /** The sizes of storage that it was sold with, in K. */
    public List<Integer> sizes() {
        return sizes;
    }

    public int largestSize() {
        return sizes.get(sizes.size() - 1);
    }
}
