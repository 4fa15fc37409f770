package univac.panel.draw;

/** A colour, with an opacity from 0 to 1. The room's colours are chosen, and not copied from a real machine. */
public record Colour(int rgb, float opacity) {
    public static final Colour WALL = of(0x27363F);
    public static final Colour WALL_BELOW = of(0x131B20);
    public static final Colour CABINET = of(0xF0EADB);
    public static final Colour CABINET_BELOW = of(0xD2C9B4);
    public static final Colour BLUE = of(0x2A5C8F);
    public static final Colour ORANGE = of(0xE8672E);
    public static final Colour GLASS = of(0x10161A);
    public static final Colour RECESS = of(0x25303A);
    public static final Colour SLATE = of(0x3D4E5C);
    public static final Colour STEEL = of(0xB9C2CA);
    public static final Colour DARK_STEEL = of(0x606B76);
    public static final Colour OXIDE = of(0x80492A);
    public static final Colour WOOD = of(0x9A6537);
    public static final Colour AMBER = of(0xFFC44D);
    public static final Colour GREEN = of(0x62DB8A);
    public static final Colour RED = of(0xF2614E);
    public static final Colour UNLIT = of(0x363A39);
    public static final Colour WHITE = of(0xFAF8F1);
    public static final Colour PALE = of(0xBCC7D1);
    public static final Colour INK = of(0x1C2228);
    public static final Colour FAINT_INK = of(0x4E555C);
    public static final Colour CARD = of(0xF4E3B2);
    public static final Colour CARD_PRINT = of(0xA88E58);
    public static final Colour PAPER = of(0xFDFCF5);
    public static final Colour GREEN_BAR = of(0xD9EFD9);
    public static final Colour PERFORATION = of(0xA9AEA6);
    public static final Colour BLACK = of(0);

    public static Colour of(int rgb) {
        return new Colour(rgb, 1);
    }

    public Colour faded(float newOpacity) {
        return new Colour(rgb, newOpacity);
    }

    public Colour lighter(float share) {
        return towards(0xFF, share);
    }

    public Colour darker(float share) {
        return towards(0, share);
    }

    private Colour towards(int level, float share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += Byte.SIZE) {
            int channel = rgb >> shift & 0xFF;
            mixed |= Math.round(channel + (level - channel) * share) << shift;
        }
        return new Colour(mixed, opacity);
    }
}
