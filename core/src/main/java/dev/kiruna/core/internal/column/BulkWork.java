package dev.kiruna.core.internal.column;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Loops over a whole batch that any accessor of a column may set off. The JIT compiler would copy them, unrolled, into
 * every caller of those accessors, and take seconds over it. It cannot see through a method handle that is no constant.
 */
abstract class BulkWork {
    private static final MethodHandle PERFORM = find();

    private final MethodHandle opaque = PERFORM;

    private static MethodHandle find() {
        try {
            return MethodHandles.lookup().findVirtual(BulkWork.class, "perform", MethodType.methodType(void.class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("BulkWork.perform is missing", e);
        }
    }

    /** Does nothing where there are no such loops. */
    void perform() {}

    /** Calls {@link #perform}, which is compiled on its own. */
    final void start() {
        try {
            opaque.invokeExact(this);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable checked) {
            throw new IllegalStateException(checked);
        }
    }
}
