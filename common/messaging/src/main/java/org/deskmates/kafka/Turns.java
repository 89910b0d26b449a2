package org.deskmates.kafka;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Decides which record is solved next. Schools take turns in a few lanes, and the records of one key are solved one
 * after another, in their order. A solve cannot be set aside half done, so a school that has nothing being solved need
 * not wait for a lane: one small record of it may start beside them.
 */
final class Turns<T extends Turns.Task> {
    /** Holds a class with its answers and earlier layouts. Larger records keep to the lanes, which bounds memory. */
    static final int SMALL_BYTES = 128 * 1024;

    interface Task {
        String key();

        int bytes();
    }

    private record Running(Task task, String school, boolean inLane) {}

    /** The school whose turn is next comes first. */
    private final Map<String, Deque<T>> waiting = new LinkedHashMap<>();

    private final List<Running> running = new ArrayList<>();
    private final int lanes;

    Turns(int lanes) {
        this.lanes = lanes;
    }

    synchronized void add(T task) {
        waiting.computeIfAbsent(schoolOf(task), school -> new ArrayDeque<>()).add(task);
        notifyAll();
    }

    /** Waits until a task may start. */
    synchronized T next() throws InterruptedException {
        Optional<T> task = start();
        while (task.isEmpty()) {
            wait();
            task = start();
        }
        return task.get();
    }

    /** The task that may start now, which counts as running until it is finished. */
    synchronized Optional<T> start() {
        boolean inLane = running.stream().filter(Running::inLane).count() < lanes;
        for (Map.Entry<String, Deque<T>> queue : waiting.entrySet()) {
            String school = queue.getKey();
            Optional<T> task = inLane ? firstOfAFreeKey(queue.getValue()) : besideTheLanes(school, queue.getValue());
            if (task.isPresent()) {
                queue.getValue().remove(task.get());
                running.add(new Running(task.get(), school, inLane));
                toTheBack(school);
                return task;
            }
        }
        return Optional.empty();
    }

    private Optional<T> firstOfAFreeKey(Deque<T> queue) {
        return queue.stream()
                .filter(task ->
                        running.stream().noneMatch(other -> other.task().key().equals(task.key())))
                .findFirst();
    }

    private Optional<T> besideTheLanes(String school, Deque<T> queue) {
        boolean idle = running.stream().noneMatch(other -> other.school().equals(school));
        return Optional.of(queue.getFirst()).filter(task -> idle && task.bytes() <= SMALL_BYTES);
    }

    /** Returns whether more of the task's school is waiting. */
    synchronized boolean finish(T task) {
        running.removeIf(other -> Objects.equals(other.task(), task));
        toTheBack(schoolOf(task));
        notifyAll();
        return waiting.containsKey(schoolOf(task));
    }

    /** Takes out those of the waiting tasks that match. */
    synchronized List<T> drop(Predicate<T> unwanted) {
        List<T> dropped = waiting.values().stream()
                .flatMap(Deque::stream)
                .filter(unwanted)
                .toList();
        waiting.values().forEach(queue -> queue.removeIf(unwanted));
        waiting.values().removeIf(Deque::isEmpty);
        notifyAll();
        return dropped;
    }

    private void toTheBack(String school) {
        Deque<T> queue = waiting.remove(school);
        if (queue != null && !queue.isEmpty()) {
            waiting.put(school, queue);
        }
    }

    private static String schoolOf(Task task) {
        return task.key().substring(0, task.key().indexOf('/') + 1);
    }
}
