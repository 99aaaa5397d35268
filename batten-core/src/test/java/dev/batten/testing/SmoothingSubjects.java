package dev.batten.testing;

import java.util.List;

final class SmoothingSubjects {
    static final List<Subject> ALL = List.of();

    private SmoothingSubjects() {}
}
