package io.extremum.engine.convex.simplex;

/**
 * Chooses where a step ends, for the primal and the dual method alike.
 *
 * <p>Along the step the objective is piecewise linear. Each breakpoint lies at gap / rate and takes away some of the
 * slope: all of it, or a finite part where the step may pass (a boxed variable that flips in the dual method, a bound
 * crossed in the primal first phase). Where the slope runs out, Harris's rule picks the largest rate among the
 * breakpoints that lie within the tolerance.
 */
final class RatioTest {
    static final int NONE = -1;

    /** A pivot below this share of a passed one, and below 1, gives way to a shorter step. */
    private static final double STABLE_SHARE = 0.1;

    private final int[] item;
    private final double[] gap;
    private final double[] rate;
    private final double[] drop;
    private final double[] ratio;
    /** A heap by ratio at the front; the breakpoints taken from it collect at the back, first taken last. */
    private final int[] heap;

    private int count;
    private int heaped;
    private int kept;
    private int passed;
    private int chosen;
    private double slope;
    private double tolerance;
    private double limit;
    private boolean anyPassable;

    RatioTest(int capacity) {
        item = new int[capacity];
        gap = new double[capacity];
        rate = new double[capacity];
        drop = new double[capacity];
        ratio = new double[capacity];
        heap = new int[capacity];
    }

    void begin(double initialSlope, double allowedViolation) {
        slope = initialSlope;
        tolerance = allowedViolation;
        limit = Double.POSITIVE_INFINITY;
        count = 0;
        anyPassable = false;
    }

    /** Whether a breakpoint lies near enough to matter. */
    boolean reaches(double itsGap, double itsRate) {
        return itsGap <= limit * itsRate;
    }

    /** Adds a breakpoint with a positive rate. A slightly negative gap is a violation that is there already. */
    void add(int id, double itsGap, double itsRate, double itsDrop) {
        if (itsDrop < slope) {
            anyPassable = true;
        } else if (itsGap + tolerance < limit * itsRate) {
            limit = positivePart(itsGap + tolerance) / itsRate;
        }
        item[count] = id;
        gap[count] = itsGap;
        rate[count] = itsRate;
        drop[count++] = itsDrop;
    }

    /** The id of the breakpoint at which the step ends, or {@link #NONE} if the slope outlasts them all. */
    int choose() {
        passed = 0;
        chosen = anyPassable ? walk() : steepestWithinLimit();
        return chosen == NONE ? NONE : item[chosen];
    }

    double step() {
        return positivePart(gap[chosen]) / rate[chosen];
    }

    /** How many breakpoints lie before the chosen one. */
    int passedCount() {
        return passed;
    }

    int passed(int k) {
        return item[taken(k)];
    }

    private int steepestWithinLimit() {
        int best = NONE;
        double bestRate = 0;
        for (int k = 0; k < count; k++) {
            if (rate[k] > bestRate && reaches(gap[k], rate[k])) {
                best = k;
                bestRate = rate[k];
            }
        }
        return best;
    }

    private int walk() {
        buildHeap();
        double remaining = slope;
        double largestRate = 0;
        int best = NONE;
        while (best == NONE) {
            if (heaped == 0) {
                return NONE;
            }
            int next = takeNearest();
            remaining -= drop[next];
            if (remaining > 0) {
                largestRate = Math.max(largestRate, rate[next]);
                passed++;
            } else {
                best = next;
            }
        }
        double reach = positivePart(gap[best] + tolerance) / rate[best];
        while (heaped > 0 && ratio[heap[0]] <= reach) {
            int next = takeNearest();
            reach = Math.min(reach, positivePart(gap[next] + tolerance) / rate[next]);
            best = rate[next] > rate[best] ? next : best;
        }
        double stable = Math.min(1, STABLE_SHARE * largestRate);
        while (rate[best] < stable) {
            best = taken(--passed);
        }
        return best;
    }

    private int taken(int k) {
        return heap[kept - 1 - k];
    }

    private void buildHeap() {
        heaped = 0;
        for (int k = 0; k < count; k++) {
            if (reaches(gap[k], rate[k])) {
                ratio[k] = positivePart(gap[k]) / rate[k];
                heap[heaped++] = k;
            }
        }
        kept = heaped;
        for (int place = heaped / 2 - 1; place >= 0; place--) {
            sink(place, heap[place]);
        }
    }

    private int takeNearest() {
        int nearest = heap[0];
        heaped--;
        sink(0, heap[heaped]);
        heap[heaped] = nearest;
        return nearest;
    }

    private void sink(int from, int entry) {
        int place = from;
        for (int child = 2 * place + 1; child < heaped; child = 2 * place + 1) {
            if (child + 1 < heaped && ratio[heap[child + 1]] < ratio[heap[child]]) {
                child++;
            }
            if (ratio[heap[child]] >= ratio[entry]) {
                break;
            }
            heap[place] = heap[child];
            place = child;
        }
        heap[place] = entry;
    }

    private static double positivePart(double number) {
        return number > 0 ? number : 0;
    }
}
