package jiffy.read.format.companion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import jiffy.read.format.companion.PolygonPoints.Vertex;

/**
 * The shapes between two figures, as Animator Pro draws them. Linked points travel to each other, and between two links
 * both outlines are divided evenly.
 */
final class Tween {
    /** Up to this many points, a stretch has one at every corner of either outline. Beyond that, corners are cut. */
    private static final int MAX_EXACT_POINTS = 21;

    /** Crossed links can make each stretch go round the whole polygon, so the points are limited. */
    private static final int MAX_TRACKS = 16_384;

    private final PolygonPoints start;
    private final PolygonPoints end;
    private final List<Track> outline = new ArrayList<>();
    private final List<Track> linked = new ArrayList<>();

    /** The numbers of a point in the first figure and of its partner in the second. */
    record Link(int start, int end) {}

    private record Track(Vertex from, Vertex to) {}

    /** Takes the links in any order. One point may have several. */
    Tween(PolygonPoints start, PolygonPoints end, List<Link> links) {
        this.start = start;
        this.end = end;
        // Pro turns both figures so that a first link joins their first points, and so ignores what a lone one says.
        List<Link> bounds = new ArrayList<>(links.size() <= 1 ? List.of(new Link(0, 0)) : links);
        bounds.sort(Comparator.comparingInt(Link::start).thenComparingInt(Link::end));
        bounds.forEach(link -> linked.add(new Track(start.along(link.start()), end.along(link.end()))));
        bounds.add(new Link(start.vertices().size(), end.vertices().size()));
        for (int i = 1; i < bounds.size(); i++) {
            addStretch(bounds.get(i - 1), bounds.get(i));
        }
    }

    /** Where links cross, the second figure's edges count as negative, and so are walked backwards. */
    private void addStretch(Link from, Link to) {
        int startEdges = to.start() - from.start();
        int endEdges = to.end() - from.end();
        int points = outline.size() < MAX_TRACKS ? pointsFor(startEdges, Math.abs(endEdges)) : startEdges;
        for (int point = 0; point < points; point++) {
            double part = (double) point / points;
            outline.add(
                    new Track(start.along(from.start() + part * startEdges), end.along(from.end() + part * endEdges)));
        }
    }

    private static int pointsFor(int edges, int otherEdges) {
        int larger = Math.max(edges, otherEdges);
        int smaller = Math.max(1, Math.min(edges, otherEdges));
        return IntStream.iterate(larger, multiple -> multiple <= MAX_EXACT_POINTS, multiple -> multiple + larger)
                .filter(multiple -> multiple % smaller == 0)
                .findFirst()
                .orElse(larger);
    }

    List<Vertex> outlineAt(double part) {
        return part == 0 ? start.vertices() : part == 1 ? end.vertices() : at(outline, part);
    }

    List<Vertex> linksAt(double part) {
        return at(linked, part);
    }

    private static List<Vertex> at(List<Track> tracks, double part) {
        return tracks.stream()
                .map(track -> track.from().toward(track.to(), part))
                .toList();
    }
}
