package jiffy.format.companion;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedSet;
import java.util.TreeSet;
import jiffy.format.companion.PolygonPoints.Vertex;

/**
 * The shapes between two figures. Linked points travel to each other. Between two links both outlines are divided
 * evenly, so that every corner of either figure has a partner on the other.
 */
final class Tween {
    /** Crossed links can make each section of the outline go round the whole polygon, so its points are limited. */
    private static final int MAX_TRACKS = 16_384;

    private final List<Track> outline = new ArrayList<>();
    private final List<Track> linked = new ArrayList<>();

    private record Track(Vertex from, Vertex to) {}

    /** Takes the links from start points to end points; with none, the first points are linked. */
    Tween(PolygonPoints start, PolygonPoints end, NavigableMap<Integer, Integer> links) {
        List<Map.Entry<Integer, Integer>> ordered =
                links.isEmpty() ? List.of(Map.entry(0, 0)) : List.copyOf(links.entrySet());
        for (int i = 0; i < ordered.size(); i++) {
            Map.Entry<Integer, Integer> link = ordered.get(i);
            Map.Entry<Integer, Integer> next = ordered.get((i + 1) % ordered.size());
            boolean only = ordered.size() == 1;
            int startEdges = only ? start.vertices().size() : edges(start, link.getKey(), next.getKey());
            int endEdges = only ? end.vertices().size() : edges(end, link.getValue(), next.getValue());
            linked.add(new Track(start.along(link.getKey()), end.along(link.getValue())));
            for (double part : corners(startEdges, outline.size() < MAX_TRACKS ? endEdges : 0)) {
                outline.add(new Track(
                        start.along(link.getKey() + part * startEdges), end.along(link.getValue() + part * endEdges)));
            }
        }
    }

    private static int edges(PolygonPoints figure, int from, int to) {
        return Math.floorMod(to - from, figure.vertices().size());
    }

    /** How far along a stretch either figure has a corner, from 0 up to 1. */
    private static SortedSet<Double> corners(int startEdges, int endEdges) {
        SortedSet<Double> parts = new TreeSet<>();
        for (int edges : new int[] {startEdges, endEdges}) {
            for (int i = 0; i < edges; i++) {
                parts.add((double) i / edges);
            }
        }
        return parts;
    }

    List<Vertex> outlineAt(double part) {
        return at(outline, part);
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
