package io.extremum.job.controller;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.extremum.job.model.Caller;
import io.extremum.job.model.Refusal;
import io.extremum.job.store.Database;
import io.extremum.problem.controller.Controller;
import io.extremum.problem.controller.Loop;
import io.extremum.problem.controller.StepResult;
import io.extremum.service.Postgres;
import io.extremum.service.Service;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.unit.DataSize;

/** Each registry on the one store stands for a replica, or for the service after a restart. */
@ParameterizedClass
@ValueSource(strings = {"sqlite", "postgresql"})
class ControllersTest {
    private static final Caller ALICE = Caller.ofKey("alice");
    private static final Caller BOB = Caller.ofKey("bob");
    private static final Duration IDLE = Duration.ofHours(1);

    /** Its control is lift + the next step's goal + t. */
    private static final byte[] BODY = Loop.bytes("""
            {'states': {'x': {'next': 'u - t'}}, 'controls': {'u': {}, 'goal': {'times': [0], 'values': [0]}},
             'constants': {'lift': 0}, 'horizon': {'steps': 1}, 'minimize': 'final((x - goal - lift)^2)'}""");

    @Parameter
    String vendor;

    private final List<Controllers<Controller>> replicas = new ArrayList<>();
    private Database database;

    @BeforeEach
    void migrate() {
        database = vendor.equals("sqlite")
                ? Database.sqlite(Service.newFolder())
                : Database.postgres(Postgres.newDatabase().url(), Postgres.USER, Postgres.PASSWORD, 3);
        Flyway.configure()
                .dataSource(database.dataSource())
                .locations("classpath:db/" + vendor)
                .load()
                .migrate();
    }

    @AfterEach
    void close() throws IOException {
        replicas.forEach(Controllers::close);
        database.close();
    }

    @Test
    void aControllerGoesOnElsewhereWithItsClockConstantsAndTables() {
        Controllers<Controller> first = replica();
        String id = first.create(ALICE, BODY);
        step(first, id, ", 'constants': {'lift': 10}");
        assertThat(step(first, id, ", 'controls': {'goal': {'times': [0], 'values': [100]}}"))
                .isCloseTo(111, within(1e-9));
        first.close();
        Controllers<Controller> second = replica();
        assertThat(step(second, id, "")).isCloseTo(112, within(1e-9));

        Controllers<Controller> third = replica();
        second.synchronize();
        assertThat(step(third, id, ", 'constants': {'lift': 20}")).isCloseTo(123, within(1e-9));
        third.synchronize();
        second.synchronize();
        assertThat(step(second, id, "")).isCloseTo(124, within(1e-9));
        third.delete(ALICE, id);
        second.synchronize();
        assertRefused(() -> step(second, id, ""), Refusal.Reason.NOT_FOUND);
    }

    @Test
    void aCallerSeesOnlyItsOwnWithinTheLimits() {
        Controllers<Controller> controllers = replica();
        String id = controllers.create(BOB, BODY);
        for (Controllers<Controller> any : List.of(controllers, replica())) {
            assertRefused(() -> step(any, id, ""), Refusal.Reason.NOT_FOUND);
            assertRefused(() -> any.delete(ALICE, id), Refusal.Reason.NOT_FOUND);
            assertRefused(() -> any.delete(BOB, "\0"), Refusal.Reason.NOT_FOUND);
            assertThat(any.list(ALICE).controllers()).isEmpty();
        }
        controllers.create(BOB, BODY);
        assertRefused(() -> controllers.create(BOB, BODY), Refusal.Reason.BUSY);
        controllers.create(ALICE, BODY);
        assertRefused(() -> controllers.create(ALICE, BODY), Refusal.Reason.BUSY);
        controllers.delete(BOB, id);
        long bytes = Loop.FACTORY.create(BODY).bytes();
        assertRefused(() -> replica(bytes - 1).create(ALICE, BODY), Refusal.Reason.BUSY);
        replica(bytes).create(ALICE, BODY);
        assertThat(controllers.list(ALICE).controllers()).hasSize(2);
    }

    @Test
    void onlyAnIdleControllerExpires() {
        Controllers<Controller> controllers = replica();
        String idle = controllers.create(ALICE, BODY);
        String busy = controllers.create(ALICE, BODY);
        ControllerStore store = new ControllerStore(database, settings(0));
        store.saveUse(idle, 0, Instant.now().minus(IDLE).minusSeconds(1));
        store.saveUse(busy, 0, Instant.now().minus(IDLE).plusSeconds(600));
        step(controllers, busy, "");
        controllers.synchronize();
        assertRefused(() -> step(controllers, idle, ""), Refusal.Reason.NOT_FOUND);
        assertThat(controllers.list(ALICE).controllers()).singleElement().satisfies(entry -> {
            assertThat(entry.id()).isEqualTo(busy);
            assertThat(entry.expiresAt()).isAfter(Instant.now().plusSeconds(1800));
        });
    }

    @Test
    void aStepDoesNotWaitForTheDatabase() {
        Controllers<Controller> controllers = replica();
        String id = controllers.create(ALICE, BODY);
        double control = database.inTransaction(() -> {
            database.sql("update controller set owner = owner").update();
            return CompletableFuture.supplyAsync(() -> step(controllers, id, ", 'constants': {'lift': 7}"))
                    .orTimeout(20, TimeUnit.SECONDS)
                    .join();
        });
        assertThat(control).isCloseTo(7, within(1e-9));
    }

    private Controllers<Controller> replica() {
        return replica(1 << 24);
    }

    private Controllers<Controller> replica(long bytes) {
        replicas.add(new Controllers<>(Loop.FACTORY, new ControllerStore(database, settings(bytes)), settings(bytes)));
        return replicas.get(replicas.size() - 1);
    }

    private static ControllerSettings settings(long bytes) {
        return new ControllerSettings(3, 2, IDLE, Duration.ofSeconds(30), DataSize.ofBytes(bytes));
    }

    private static double step(Controllers<Controller> controllers, String id, String more) {
        StepResult result =
                controllers.step(ALICE, id, controller -> new Loop(controller).step("{'state': {'x': 0}" + more + "}"));
        return result.control().get("u").values()[0];
    }

    private static void assertRefused(ThrowingCallable call, Refusal.Reason reason) {
        assertThatThrownBy(call)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.reason()).isEqualTo(reason));
    }
}
