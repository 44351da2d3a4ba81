/** Numeric.bas, as one would write it in Java. */
public final class Numeric {
    private int seed = 12345;

    private double nextRandom() {
        seed = 16807 * (seed % 127773) - 2836 * (seed / 127773);
        if (seed <= 0) {
            seed += 2147483647;
        }
        return seed / 2147483647.0;
    }

    private static int countPrimes(int limit) {
        boolean[] composite = new boolean[limit + 1];
        int found = 0;
        for (int i = 2; i <= limit; i++) {
            if (!composite[i]) {
                found++;
                for (int j = i + i; j <= limit; j += i) {
                    composite[j] = true;
                }
            }
        }
        return found;
    }

    private double solveSystem(int n) {
        double[][] a = new double[n][n + 1];
        double[] x = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= n; j++) {
                a[i][j] = nextRandom();
            }
            a[i][i] += n;
        }
        for (int k = 0; k < n - 1; k++) {
            for (int i = k + 1; i < n; i++) {
                double factor = a[i][k] / a[k][k];
                for (int j = k; j <= n; j++) {
                    a[i][j] -= factor * a[k][j];
                }
            }
        }
        double total = 0;
        for (int i = n - 1; i >= 0; i--) {
            x[i] = a[i][n];
            for (int j = i + 1; j < n; j++) {
                x[i] -= a[i][j] * x[j];
            }
            x[i] /= a[i][i];
            total += x[i];
        }
        return total;
    }

    private double averageOption(int paths, int steps) {
        double shock = 0.2 * Math.sqrt(12.0 / steps);
        double payoff = 0;
        for (int path = 0; path < paths; path++) {
            double price = 100;
            double sum = 0;
            for (int step = 0; step < steps; step++) {
                price *= 1 + 0.03 / steps + shock * (nextRandom() - 0.5);
                sum += price;
            }
            if (sum / steps > 100) {
                payoff = payoff + sum / steps - 100;
            }
        }
        return payoff / paths;
    }

    public static void main(String[] args) {
        Numeric numeric = new Numeric();
        for (int turn = 1; turn <= 10; turn++) {
            System.out.println(countPrimes(4_000_000 + turn));
            System.out.println((long) Math.floor(numeric.solveSystem(400) * 1e9));
            System.out.println((long) Math.floor(numeric.averageOption(20_000, 250) * 1e6));
        }
    }
}
