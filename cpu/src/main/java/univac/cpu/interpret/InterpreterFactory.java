package univac.cpu.interpret;

import univac.cpu.Engine;
import univac.cpu.Executor;
import univac.cpu.Processor;
import univac.cpu.State;

/** Offers the interpreter to {@link Processor}. */
public final class InterpreterFactory implements Executor.Factory {
    @Override
    public Engine engine() {
        return Engine.INTERPRETER;
    }

    @Override
    public Executor create(State state) {
        return new Interpreter(state);
    }
}
