package bell8.host.bridge;

import bell8.host.method.IntegerStep;
import org.jspecify.annotations.Nullable;

/**
 * What one step cost on the PDP-8, over all its tiles, and how it compared with the reference.
 *
 * @param kind the routine that ran: {@code PERIOD} where a step has no tuned one
 * @param tenths emulated time, in tenths of a microsecond
 * @param clipped the pixels that the PDP-8 clipped, by its own count
 */
public record StepOutcome(
    IntegerStep step,
    RoutineKind kind,
    long tenths,
    long instructions,
    long clipped,
    long mismatches,
    @Nullable Mismatch firstMismatch) {}
