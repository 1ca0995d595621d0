package io.extremum.engine.control.scenario;

import io.extremum.engine.control.direct.DirectSolver;
import io.extremum.engine.control.direct.Ensemble;
import io.extremum.engine.control.direct.FirstGuess;
import io.extremum.engine.control.model.Arc;
import io.extremum.engine.control.model.ControlProblem;
import io.extremum.engine.control.model.ControlSettings;
import io.extremum.engine.control.model.ControlSolution;
import io.extremum.engine.control.model.Mesh;
import io.extremum.engine.control.model.Quantity;
import io.extremum.engine.control.model.Stage;
import io.extremum.engine.control.model.Trajectory;
import io.extremum.engine.control.program.ProgramBuilder;
import io.extremum.engine.control.transcription.Transcription;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The values that scenarios share, once they are chosen. Any scenario can then be solved alone under them. */
public final class Design {
    private record Place(int stage, String control) {}

    private final Map<String, Double> parameters = new HashMap<>();

    /** A value for each node of the stage's grid. */
    private final Map<Place, double[]> controls = new HashMap<>();

    private final List<Mesh> meshes;

    Design(List<Scenario> scenarios, List<ControlSolution> solutions) {
        meshes = solutions.get(0).trajectory().meshes();
        for (int k = 0; k < scenarios.size(); k++) {
            take(scenarios.get(k), solutions.get(k).trajectory());
        }
    }

    /** Chooses only what is the scenario's own. With shared controls it must have the stages of the design's scenarios. */
    public ControlSolution solve(Scenario scenario, ControlSettings settings, Budget budget) {
        ControlProblem problem = pinned(scenario);
        return solve(problem, withControls(problem, FirstGuess.of(problem, budget)), settings, budget);
    }

    /** The same for one of the design's own scenarios, from its trajectory and on its grid. */
    ControlSolution improve(Scenario scenario, Trajectory trajectory, ControlSettings settings, Budget budget) {
        return solve(pinned(scenario), trajectory, settings.onFixedGrid(), budget);
    }

    private ControlSolution solve(ControlProblem problem, Trajectory guess, ControlSettings settings, Budget budget) {
        Ensemble alone = new Ensemble() {
            @Override
            public List<ControlProblem> members() {
                return List.of(problem);
            }

            @Override
            public boolean shares(String name) {
                return controls.keySet().stream()
                        .anyMatch(place -> place.control().equals(name));
            }

            @Override
            public int[] join(ProgramBuilder builder, List<Transcription> transcriptions) {
                for (int variable : builder.sharedVariables()) {
                    builder.restrict(variable, builder.startOf(variable), builder.startOf(variable));
                }
                return Ensemble.of(problem).join(builder, transcriptions);
            }
        };
        return DirectSolver.solve(alone, List.of(guess), controls.isEmpty() ? settings : settings.onFixedGrid(), budget)
                .members()
                .get(0);
    }

    private void take(Scenario scenario, Trajectory trajectory) {
        List<Quantity> own = scenario.problem().parameters();
        for (int p = 0; p < own.size(); p++) {
            if (scenario.shared().contains(own.get(p).name())) {
                parameters.put(own.get(p).name(), trajectory.parameters()[p]);
            }
        }
        for (int s = 0; s < trajectory.arcs().size(); s++) {
            List<Quantity> chosen = scenario.problem().stages().get(s).controlQuantities();
            for (int j = 0; j < chosen.size(); j++) {
                if (scenario.shared().contains(chosen.get(j).name())) {
                    int column = j;
                    controls.put(
                            new Place(s, chosen.get(j).name()),
                            Arrays.stream(trajectory.arcs().get(s).controls())
                                    .mapToDouble(row -> row[column])
                                    .toArray());
                }
            }
        }
    }

    /** A design outside a parameter's bounds makes them cross. */
    private ControlProblem pinned(Scenario scenario) {
        ControlProblem problem = scenario.problem();
        List<Quantity> pinned = problem.parameters().stream()
                .map(each -> {
                    Double value = scenario.shared().contains(each.name()) ? parameters.get(each.name()) : null;
                    return value == null
                            ? each
                            : each.withBounds(Math.max(value, each.lower()), Math.min(value, each.upper()));
                })
                .toList();
        List<Stage> stages = new ArrayList<>(problem.stages());
        for (int s = 0; s < stages.size() && !controls.isEmpty(); s++) {
            Stage stage = stages.get(s);
            Mesh mesh = meshes.get(s);
            double[] grid = IntStream.rangeClosed(0, mesh.intervalCount())
                    .mapToDouble(mesh::gridPosition)
                    .toArray();
            stages.set(
                    s,
                    new Stage(
                            stage.name(),
                            stage.start(),
                            stage.end(),
                            stage.states(),
                            stage.algebraics(),
                            stage.controls(),
                            stage.tables(),
                            stage.path(),
                            grid));
        }
        return problem.withStages(stages, problem.terms()).withGoal(pinned, problem.objective(), problem.conditions());
    }

    /** Writes the shared controls into the guess. */
    private Trajectory withControls(ControlProblem problem, Trajectory guess) {
        for (int s = 0; s < guess.arcs().size(); s++) {
            Arc arc = guess.arcs().get(s);
            List<Quantity> chosen = problem.stages().get(s).controlQuantities();
            for (int j = 0; j < chosen.size(); j++) {
                double[] values =
                        controls.getOrDefault(new Place(s, chosen.get(j).name()), new double[0]);
                for (int node = 0; node < values.length; node++) {
                    arc.controls()[node][j] = values[node];
                }
            }
        }
        return guess;
    }
}
