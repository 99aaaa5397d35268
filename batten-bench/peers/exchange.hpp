// What the C++ peers share: the files of ExternalPeer.java, and the clock.
#pragma once

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <string>
#include <vector>

using Numbers = std::vector<double>;

struct Exchange {
    std::filesystem::path folder;
    std::string workload;
    Numbers x = read("x"), y = read("y"), z = read("z"), at_x = read("at_x"), at_y = read("at_y");

    Numbers read(const char* name) const {
        Numbers numbers(std::filesystem::file_size(folder / name) / sizeof(double));
        std::ifstream(folder / name, std::ios::binary)
            .read(reinterpret_cast<char*>(numbers.data()), numbers.size() * sizeof(double));
        return numbers;
    }

    void write(const Numbers& values) const {
        std::ofstream(folder / "values", std::ios::binary)
            .write(reinterpret_cast<const char*>(values.data()), values.size() * sizeof(double));
    }

    bool mentions(const char* word) const { return workload.find(word) != std::string::npos; }
};

// Prints the lowest mean time of eight rounds of 0.1 s, as JMH does for the Java libraries.
template <class Job>
void print_best_time(Job job) {
    double best = 1e300;
    for (int round = 0; round < 8; round++) {
        auto start = std::chrono::steady_clock::now();
        double time = 0;
        int runs = 0;
        for (; time < 1e8; runs++) {
            job();
            time = std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count();
        }
        best = std::min(best, time / runs);
    }
    std::printf("%.0f\n", best);
}
