package univac.sortmerge.engine;

/** A run whose next page is made in the background while this one is read. */
final class ReadAhead extends Records {
    private static final int PAGE = 1 << 19;

    private final Records run;
    private final Background background;
    private Page reading;
    private Page filling;
    private boolean more = true;
    private boolean last;

    ReadAhead(Records run, int keyLength, Background background) {
        this.run = run;
        this.background = background;
        reading = new Page(keyLength, PAGE);
        filling = new Page(keyLength, PAGE);
        background.start(this::fill);
    }

    @Override
    public boolean next() {
        while (!reading.next()) {
            if (last) {
                return false;
            }
            turn();
        }
        return point(reading);
    }

    private void turn() {
        background.finish();
        Page filled = filling;
        filling = reading;
        reading = filled;
        last = !more;
        if (more) {
            background.start(this::fill);
        }
    }

    private void fill() {
        more = filling.fill(run, PAGE);
    }
}
