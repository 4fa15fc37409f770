package univac.console.panel;

import univac.console.pdf.Typeface;
import univac.os3.supervisor.Status;

/** The processor's panel: a lamp for each bit of the PSW and of the registers. */
final class ProcessorView {
    private static final int REGISTERS = 16;
    private static final float ROW = 16;
    private static final Canvas.Lettering LEGEND = new Canvas.Lettering(Typeface.SANS, 14, Colour.PALE);

    private ProcessorView() {}

    static void draw(Canvas canvas, Box box, String model, Status status) {
        boolean running = status.jobs().stream().anyMatch(job -> job.slot() > 0);
        Box inside =
                Cabinet.draw(canvas, box, model + " PROCESSOR", status.stopped() ? Colour.RED : Cabinet.lamp(running));
        Cabinet.note(
                canvas,
                box,
                status.stopped()
                        ? "stopped"
                        : status.processor().map(Status.Registers::job).orElse(""));
        Box glass = inside.part(0, 0, inside.width(), inside.height() - 52);
        canvas.fill(glass, 4, Colour.GLASS);

        long psw = status.processor().map(registers -> registers.psw().bits()).orElse(0L);
        float y = glass.y() + 18;
        word(canvas, glass, y, "PSW", (int) (psw >> Integer.SIZE), Colour.GREEN);
        word(canvas, glass, y + ROW, "", (int) psw, Colour.GREEN);
        for (int number = 0; number < REGISTERS; number++) {
            int value = status.processor().isEmpty()
                    ? 0
                    : status.processor().get().general().get(number);
            word(canvas, glass, y + (number + 3) * ROW - 4, "R" + number, value, Colour.AMBER);
        }
    }

    private static void word(Canvas canvas, Box glass, float y, String name, int bits, Colour lit) {
        canvas.text(glass.x() + 44, y + 1, Canvas.Anchor.RIGHT, LEGEND, name);
        float gap = 7;
        float pitch = (glass.width() - 66 - 3 * gap) / Integer.SIZE;
        for (int bit = 0; bit < Integer.SIZE; bit++) {
            int bytesBefore = bit / Byte.SIZE;
            float x = glass.x() + 60 + bit * pitch + bytesBefore * gap;
            canvas.disc(x, y, 4.4f, (bits << bit) < 0 ? lit : Colour.UNLIT);
        }
    }
}
