package univac.console.panel;

/** The room's colours. They are chosen, not copied from a real machine. */
enum Colour {
    WALL(0x20262E),
    WALL_BELOW(0x14181D),
    CABINET(0xDEDACF),
    CABINET_BELOW(0xBDB9AE),
    BAND(0x2F5D8A),
    GLASS(0x171B21),
    RECESS(0x2B313A),
    STEEL(0xAEB6BF),
    DARK_STEEL(0x59626D),
    OXIDE(0x74452A),
    DARK_OXIDE(0x55311D),
    AMBER(0xFFB93E),
    GREEN(0x63D987),
    RED(0xF0604D),
    UNLIT(0x3C3A35),
    WHITE(0xF5F3EC),
    PALE(0xA9B3BF),
    INK(0x20242A),
    FAINT_INK(0x666A6E),
    CARD(0xF0DFAE),
    CARD_EDGE(0xC4B07C),
    PAPER(0xFCFBF4),
    GREEN_BAR(0xD8EED8),
    PERFORATION(0xB0B4AC);

    private final int rgb;

    Colour(int rgb) {
        this.rgb = rgb;
    }

    int rgb() {
        return rgb;
    }
}
