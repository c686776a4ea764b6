package indoor.bench;

import indoor.geometry.Location;
import indoor.measure.RandomPoints;
import indoor.measure.Series;
import indoor.measure.Stopwatch;
import indoor.model.Buckets;
import indoor.plan.format.Format;
import indoor.plan.source.Source;
import indoor.query.IndexKind;
import indoor.query.Router;
import indoor.support.Cancellation;
import indoor.support.Options;
import indoor.testing.SharedVenues;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Real plans, whose halls are large and concave, beside hsm, whose partitions are all convex. */
final class HallsBenchmark {
    private static final int BATCH = 50_000;
    private static final int BATCHES = 6;

    private HallsBenchmark() {}

    static List<Site> sites() {
        return List.of(
                Site.read("hsm"),
                read("berlin-hbf", Format.OSM, "osm/berlin-hbf/berlin_hbf.osm"),
                read("spbstu-polymap", Format.IMDF, "imdf/spbstu-polymap/IMDFData.zip"));
    }

    private static Site read(String name, Format format, String file) {
        Source source = Source.of(SharedVenues.FOLDER.resolveSibling("plans").resolve(file));
        return new Site(name, format.read(source, Options.NONE, Cancellation.NEVER));
    }

    /** A hall learns its floor square by square, from the queries; these are other points than those that are timed. */
    private static void warmUp(Site site, Router router) {
        RandomPoints others = new RandomPoints(site.venue, 3);
        System.out.printf(
                "%s, %d doors; microseconds a distance in each %,d:", site.name, site.venue.doorCount(), BATCH);
        for (int batch = 0; batch < BATCHES; batch++) {
            Series series = Series.distances(router, others.next(2 * BATCH));
            long start = System.nanoTime();
            series.runAll();
            System.out.printf(" %.1f", (System.nanoTime() - start) / 1e3 / BATCH);
        }
        System.out.println();
    }

    /** The pairs that have a route; the others are often told apart at once. */
    private static Location[] joined(Site site, Router router, Location[] points) {
        return IntStream.range(0, points.length / 2)
                .filter(pair -> Double.isFinite(
                        router.distance(site.venue.place(points[2 * pair]), site.venue.place(points[2 * pair + 1]))))
                .boxed()
                .flatMap(pair -> Arrays.stream(points, 2 * pair, 2 * pair + 2))
                .toArray(Location[]::new);
    }

    static void run() {
        Map<String, Series> entrants = new LinkedHashMap<>();
        for (Site site : sites()) {
            Location[] points = new RandomPoints(site.venue, 1).next(Site.RANDOM_POINTS);
            Buckets objects = site.objects(Site.DEFAULT_OBJECTS);
            Router router = site.router(IndexKind.AUTO);
            warmUp(site, router);
            entrants.put(site.name + " distance", Series.distances(router, points));
            Location[] joined = joined(site, router, points);
            System.out.printf("A route joins %.0f%% of its pairs.%n", 100.0 * joined.length / points.length);
            entrants.put(site.name + " joined", Series.distances(router, joined));
            entrants.put(site.name + " path", Series.paths(router, points));
            entrants.put(site.name + " knn", Series.nearest(router, points, Site.DEFAULT_K, objects));
            entrants.put(site.name + " Dijkstra", new Peers(site).dijkstra(points));
        }
        Map<String, Double> micros = Stopwatch.race(entrants, Benchmarks.SECONDS, Cancellation.NEVER);
        micros.forEach((row, time) -> System.out.printf(
                "%-24s %9.2f us   %5.1f times hsm%n", row, time, time / micros.get(row.replaceAll(".* ", "hsm "))));
    }
}
