package univac.tests;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;

/** A random copybook, with a model of its own of how records lie and what their numbers are worth. */
final class RandomCopybook {
    /** A record that is being made, and the value of each number in it. */
    static final class Sample {
        final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        final List<String> numbers = new ArrayList<>();
        private int count;

        private void padTo(int boundary, int from) {
            while ((bytes.size() - from) % boundary != 0) {
                bytes.write(Ebcdic.BLANK);
            }
        }
    }

    private interface Part {
        void fill(Sample sample);
    }

    private final Random random;
    private final StringBuilder text = new StringBuilder("       01  REC.\n");
    private final List<Part> parts = new ArrayList<>();
    private int names;

    /** SYNCHRONIZED is used only outside tables, and before any that varies. */
    private boolean mayAlign = true;

    RandomCopybook(Random random) {
        this.random = random;
        for (int count = 2 + random.nextInt(6); count > 0; count--) {
            parts.add(item(2));
        }
        if (random.nextBoolean()) {
            varyingTable();
        }
        parts.add(characters(2, name(), ""));
    }

    String text() {
        return text.toString();
    }

    Sample sample() {
        Sample sample = new Sample();
        parts.forEach(part -> part.fill(sample));
        return sample;
    }

    private void varyingTable() {
        mayAlign = false;
        entry(2, "HOW-MANY PIC 9");
        Part element = group(2, "OCCURS 0 TO 3 DEPENDING ON HOW-MANY");
        parts.add(sample -> {
            sample.count = random.nextInt(4);
            sample.bytes.write(Ebcdic.encode((char) ('0' + sample.count)));
            sample.numbers.add(String.valueOf(sample.count));
            for (int index = 0; index < sample.count; index++) {
                element.fill(sample);
            }
        });
    }

    private Part item(int level) {
        int choice = random.nextInt(level < 4 ? 12 : 9);
        if (choice == 0) {
            int size = 1 + random.nextInt(4);
            entry(level, "FILLER PIC X(" + size + ")");
            return sample -> sample.bytes.writeBytes(Ebcdic.encode("", size));
        }
        if (choice == 1) {
            String name = name();
            Part first = characters(level, name, "");
            entry(level, name() + " REDEFINES " + name + " PIC 9");
            return first;
        }
        if (choice == 9) {
            return group(level, "");
        }
        if (choice < 9) {
            return elementary(level, "");
        }
        boolean before = mayAlign;
        mayAlign = false;
        int times = 1 + random.nextInt(3);
        Part element = choice == 10 ? group(level, "OCCURS " + times) : elementary(level, " OCCURS " + times);
        mayAlign = before;
        return sample -> {
            for (int index = 0; index < times; index++) {
                element.fill(sample);
            }
        };
    }

    private Part group(int level, String clause) {
        entry(level, name() + " " + clause);
        List<Part> members = new ArrayList<>(List.of(elementary(level + 1, "")));
        for (int count = random.nextInt(3); count > 0; count--) {
            members.add(item(level + 1));
        }
        return sample -> members.forEach(member -> member.fill(sample));
    }

    private Part elementary(int level, String clause) {
        return switch (random.nextInt(8)) {
            case 0, 1 -> characters(level, name(), clause);
            case 2 -> floating(level, clause);
            default -> fixed(level, clause);
        };
    }

    /** Any code may stand in text, and those that CSV and spreadsheets treat specially are common. */
    private Part characters(int level, String name, String clause) {
        int size = 1 + random.nextInt(12);
        entry(level, name + " PIC X(" + size + ")" + clause);
        String awkward = "  =+-@'\",;\t\r\n\\A1";
        return sample -> {
            int used = random.nextInt(size + 1);
            for (int at = 0; at < size; at++) {
                int special = Ebcdic.encode(awkward.charAt(random.nextInt(awkward.length())));
                sample.bytes.write(at >= used ? Ebcdic.BLANK : random.nextBoolean() ? special : random.nextInt(256));
            }
        };
    }

    private Part floating(int level, String clause) {
        int size = random.nextBoolean() ? 4 : 8;
        entry(level, name() + (size == 4 ? " COMP-1" : " COMP-2") + clause);
        return sample -> {
            byte[] bytes = new byte[size];
            random.nextBytes(bytes);
            bytes[1] |= 0x10;
            sample.bytes.writeBytes(bytes);
            int exponent = (bytes[0] & 0x7F) - 64 - 2 * (size - 1);
            BigDecimal power = BigDecimal.valueOf(16).pow(Math.abs(exponent));
            BigDecimal fraction = new BigDecimal(new BigInteger(1, bytes, 1, size - 1));
            BigDecimal value = exponent < 0 ? fraction.divide(power) : fraction.multiply(power);
            sample.numbers.add(
                    (bytes[0] < 0 ? "-" : "") + value.stripTrailingZeros().toPlainString());
        };
    }

    private Part fixed(int level, String clause) {
        int digits = 1 + random.nextInt(random.nextBoolean() ? 18 : 6);
        int scale = digits <= 15 && random.nextInt(6) == 0
                ? (random.nextBoolean() ? -2 : digits + 2)
                : random.nextInt(digits + 1);
        boolean signed = random.nextInt(4) > 0;
        List<String> usages = List.of(
                "COMP-3",
                "COMP",
                mayAlign ? "COMP SYNC" : "BINARY",
                "",
                "LEADING",
                "LEADING SEPARATE",
                "TRAILING SEPARATE");
        String usage = usages.get(random.nextInt(signed ? usages.size() : 4));
        entry(
                level,
                "%s PIC %s%s%n           %s%s"
                        .formatted(name(), signed ? "S" : "", picture(digits, scale), usage, clause));
        return sample -> {
            BigInteger magnitude = new BigInteger(70, random).mod(BigInteger.TEN.pow(random.nextInt(digits + 1)));
            boolean binary = usage.matches("COMP( SYNC)?|BINARY");
            boolean negative = signed && random.nextBoolean() && !(binary && magnitude.signum() == 0);
            String figures = StringUtils.leftPad(magnitude.toString(), digits, '0');
            char sign = negative ? 'D' : signed ? 'C' : 'F';
            if (binary) {
                int size = digits <= 4 ? 2 : digits <= 9 ? 4 : 8;
                sample.padTo(usage.endsWith("SYNC") ? Math.min(size, 4) : 1, 0);
                long number = negative ? -magnitude.longValue() : magnitude.longValue();
                sample.bytes.writeBytes(Arrays.copyOfRange(
                        ByteBuffer.allocate(8).putLong(number).array(), 8 - size, 8));
            } else {
                sample.bytes.writeBytes(decimal(usage, figures, sign));
            }
            sample.numbers.add((negative ? "-" : "")
                    + new BigDecimal(magnitude, scale)
                            .setScale(Math.max(0, scale))
                            .toPlainString());
        };
    }

    private static byte[] decimal(String usage, String figures, char sign) {
        String separate = sign == 'D' ? "-" : "+";
        if (usage.endsWith("SEPARATE")) {
            return Ebcdic.encode(usage.startsWith("LEADING") ? separate + figures : figures + separate);
        }
        if (usage.equals("COMP-3")) {
            return HexFormat.of().parseHex((figures.length() % 2 == 0 ? "0" : "") + figures + sign);
        }
        byte[] zoned = Ebcdic.encode(figures);
        zoned[usage.equals("LEADING") ? 0 : zoned.length - 1] &= (byte) (Character.digit(sign, 16) << 4 | 0xF);
        return zoned;
    }

    private static String picture(int digits, int scale) {
        if (scale < 0 || scale > digits) {
            return scale < 0 ? "9(" + digits + ")PP" : "VPP9(" + digits + ")";
        }
        return "9".repeat(digits - scale) + (scale > 0 ? "V" + "9".repeat(scale) : "");
    }

    private String name() {
        return "F" + ++names;
    }

    private void entry(int level, String description) {
        text.append("           0%d %s.\n".formatted(level, description.strip()));
    }
}
