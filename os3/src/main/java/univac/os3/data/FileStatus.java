package univac.os3.data;

import univac.codes.Ebcdic;

/** COBOL-85's I-O status. */
public enum FileStatus {
    SUCCESS("00", "the request was done"),
    DUPLICATE_ALTERNATE("02", "another record has the same alternate key"),
    WRONG_LENGTH("04", "the record's length is not one that the program describes"),
    OPTIONAL_ABSENT("05", "the optional file was not present"),
    NOT_A_REEL("07", "the file is not on tape"),
    AT_END("10", "the file has no more records"),
    NUMBER_TOO_LONG("14", "the record's number does not fit the relative key"),
    OUT_OF_SEQUENCE("21", "the prime key is out of sequence"),
    DUPLICATE_KEY("22", "a record with this key is already in the file"),
    NOT_FOUND("23", "no record has this key"),
    KEYED_BOUNDARY("24", "the record lies beyond the file's bounds"),
    PERMANENT_ERROR("30", "the device failed"),
    SEQUENTIAL_BOUNDARY("34", "the file is full"),
    ABSENT("35", "the file is not present"),
    NOT_ALLOWED("37", "the file cannot be opened in this mode"),
    LOCKED("38", "the file was closed with lock"),
    CONFLICT("39", "the file is not as the program describes it"),
    ALREADY_OPEN("41", "the file is already open"),
    NOT_OPEN("42", "the file is not open"),
    NOT_READ("43", "in sequential access, REWRITE and DELETE must follow a successful READ"),
    BAD_LENGTH("44", "the record's length is not allowed"),
    NO_NEXT_RECORD("46", "there is no next record after the end of the file, or after a READ or START that failed"),
    NOT_READABLE("47", "READ and START need the file to be open for INPUT or I-O"),
    NOT_WRITABLE("48", "WRITE needs the file to be open for OUTPUT or EXTEND, or for I-O if its access is by key"),
    NOT_UPDATABLE("49", "REWRITE and DELETE need the file to be open for I-O");

    private final String digits;
    private final String meaning;
    private final byte[] codes;

    FileStatus(String digits, String meaning) {
        this.digits = digits;
        this.meaning = meaning;
        codes = Ebcdic.encode(digits);
    }

    public String digits() {
        return digits;
    }

    String meaning() {
        return meaning;
    }

    /** The digits in EBCDIC, which must not be changed. */
    byte[] codes() {
        return codes;
    }
}
