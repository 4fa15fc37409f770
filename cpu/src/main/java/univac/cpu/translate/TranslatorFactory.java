package univac.cpu.translate;

import univac.cpu.Engine;
import univac.cpu.Executor;
import univac.cpu.Processor;
import univac.cpu.State;

/** Offers the translator to {@link Processor}. */
public record TranslatorFactory(Thresholds thresholds) implements Executor.Factory {
    public TranslatorFactory() {
        this(Thresholds.USUAL);
    }

    @Override
    public Engine engine() {
        return Engine.TRANSLATOR;
    }

    @Override
    public Executor create(State state) {
        return new Translator(state, thresholds);
    }
}
