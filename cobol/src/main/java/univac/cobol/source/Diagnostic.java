package univac.cobol.source;

/** A problem found at a place. */
public record Diagnostic(Problem problem, Position position, String text) {
    public String heading() {
        return problem.number() + (problem.isError() ? " ERROR" : " WARNING");
    }

    @Override
    public String toString() {
        return heading() + " AT " + position.describe() + ": " + text;
    }
}
