package univac.u9300.processor;

/** The two states. Each has its own state word and its own registers 8 to 15, and all of these are storage. */
public enum ProgramState {
    PROCESSOR("PROCESSOR", 0x00, 0x20),
    IO("I/O", 0x10, 0x30);

    public static final int FIRST_REGISTER = 8;

    private final String title;
    private final int word;
    private final int registers;

    ProgramState(String title, int word, int registers) {
        this.title = title;
        this.word = word;
        this.registers = registers;
    }

    public String title() {
        return title;
    }

    /** The address of its state word: a byte of flags, a spare byte, and the next instruction's address. */
    public int word() {
        return word;
    }

    int register(int number) {
        return registers + Short.BYTES * (number - FIRST_REGISTER);
    }
}
