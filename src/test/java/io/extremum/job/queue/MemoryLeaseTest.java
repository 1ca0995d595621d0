package io.extremum.job.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.extremum.engine.solve.Budget;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class MemoryLeaseTest {
    private final Semaphore whole = new Semaphore(1, true);

    /** A method that saw a refusal would fall back to a leaner and slower way. */
    @Test
    void aMethodThatOutgrowsItsShareSeesNoRefusal() {
        try (MemoryLease lease = new MemoryLease(100, whole)) {
            Budget nested = Budget.unlimited().claiming(lease::claim).silent();
            nested.admit(100, "a block");
            assertThat(whole.availablePermits()).isOne();
            nested.admit(101, "a block");
            nested.admit(500, "a block");
            assertThat(whole.availablePermits()).isZero();
        }
        assertThat(whole.availablePermits()).isOne();
    }

    @Test
    void aSecondLargeJobMustWaitForTheFirst() {
        try (MemoryLease second = new MemoryLease(100, whole)) {
            try (MemoryLease first = new MemoryLease(100, whole)) {
                first.claim(500);
                assertThatThrownBy(() -> second.claim(500)).isInstanceOf(MemoryLease.Taken.class);
            }
            assertThat(second.awaitWhole(() -> false)).isTrue();
        }
        assertThat(whole.availablePermits()).isOne();
    }
}
