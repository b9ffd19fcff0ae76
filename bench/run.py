"""Measures a release binary against the targets in docs/speed.md. Needs Linux and the standard library."""

import argparse
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

BENCH = Path(__file__).resolve().parent
EXAMPLES = BENCH.parent / "examples"
HEAD = "code: ACI 318-19\nmaterials: {fc: 30, fy: 420}\n"


@dataclass(frozen=True)
class Run:
    seconds: float
    mebibytes: float
    output: str

    def figure(self, pattern: str) -> float:
        found = re.search(pattern, self.output)
        if found is None:
            sys.exit(f"no match for {pattern} in:\n{self.output}")
        return float(found[1])

    def pages(self) -> float:
        return self.figure(r"\((\d+) page")

    def share_before_typst(self) -> float:
        return self.figure(r"([\d.]+) ms of it") / self.figure(r"in ([\d.]+) ms")

    def __str__(self) -> str:
        return f"{self.seconds:.3f} s, {self.mebibytes:.0f} MiB"


def once(command: list[str]) -> Run:
    started = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as process:
        assert process.stdout is not None
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"{' '.join(command)} did not succeed:\n{output}")
    return Run(time.perf_counter() - started, usage.ru_maxrss / 1024, output)


def middle(runs: list[Run]) -> Run:
    return sorted(runs, key=lambda run: run.seconds)[len(runs) // 2]


def report(name: str, run: Run) -> None:
    print(
        f"{name}: {run.pages():.0f} pages, {run}, {run.mebibytes / run.pages():.1f} MiB a page, "
        f"{run.share_before_typst():.1%} before Typst"
    )


@dataclass(frozen=True)
class Bench:
    binary: str
    folder: Path
    runs: int

    def write(self, name: str, text: str) -> Path:
        (self.folder / name).write_text(text, encoding="utf-8")
        return self.folder / name

    def command(self, verb: str, project: Path) -> list[str]:
        return [self.binary, verb, str(project), "-o", str(self.folder / "sheet.pdf"), "--timings"]

    def median(self, command: list[str]) -> Run:
        return middle([once(command) for _ in range(self.runs)])

    def scaling(self) -> None:
        def beams(count: int) -> list[str]:
            lines = (
                f"  B{n}: {{spans: [{6 + n / 100}, 6.5], section: {{b: 350, h: 650}}, loads: [{{dead: 20, live: 12}}]}}"
                for n in range(count)
            )
            return self.command("build", self.write(f"beams{count}.yaml", HEAD + "beams:\n" + "\n".join(lines)))

        counts = [10, 16, 100]
        # Taking turns spreads a busy spell of the machine over all the sizes.
        rounds = [[once(beams(count)) for count in counts] for _ in range(self.runs)]
        medians = [middle(list(runs)) for runs in zip(*rounds, strict=True)]
        for count, run in zip(counts, medians, strict=True):
            report(f"{count} beams", run)
        print(f"ten times the members: {medians[-1].seconds / medians[0].seconds:.1f} times the time")

    def large_floor(self) -> None:
        x, y = ([round(first + step * (bay * 7 % 10), 2) for bay in range(10)] for first, step in [(3, 0.04), (7, 0.1)])
        floor = f"""floors:
  F:
    grid: {{x: {x}, y: {y}}}
    slab: {{thickness: 160}}
    loads: {{superimposed: 2.5, live: 3}}
    beams: {{section: {{b: 350, h: 700}}}}
    columns: {{section: {{b: 500, h: 500}}, height: 3}}
"""
        project = self.write("floor.yaml", HEAD + floor)
        print(f"check, 10 × 10 unequal bays: {self.median([self.binary, 'check', str(project)])}")

    def watch(self) -> None:
        text = (EXAMPLES / "one-way-floor.yaml").read_text(encoding="utf-8")
        project = self.write("watched.yaml", text)
        with subprocess.Popen(self.command("watch", project), stdout=subprocess.PIPE, text=True) as process:

            def save(number: int) -> float:
                assert process.stdout is not None
                time.sleep(0.1)
                started = time.perf_counter()
                if number > 0:
                    self.write(project.name, text.replace("dead: 15", f"dead: {15 + number / 100}"))
                next(line for line in process.stdout if "wrote " in line)
                return time.perf_counter() - started

            def resident() -> float:
                return Run(0, 0, Path(f"/proc/{process.pid}/status").read_text()).figure(r"VmRSS:\s+(\d+)") / 1024

            try:
                save(0)
                times = [save(number) for number in range(1, 21)]
                early = resident()
                times += [save(number) for number in range(21, 101)]
                print(
                    f"watch, save to PDF: {statistics.median(times) * 1000:.0f} ms; "
                    f"{early:.0f} MiB after 20 saves, {resident():.0f} MiB after 100"
                )
            finally:
                process.terminate()

    def exam(self, project: Path) -> None:
        folder = tempfile.mkdtemp(dir=self.folder)
        run = once([self.binary, "exam", str(project), "--count", "100", "--seed", "7", "-o", folder])
        print(f"exam, 100 variants of {project.name}: {run}")

    def beside_efficalc(self, mathjax: Path) -> None:
        chromium = (
            shutil.which("chromium-headless-shell") or shutil.which("chromium") or sys.exit("no Chromium on PATH")
        )
        page, pdf = self.folder / "beam.html", self.folder / "efficalc.pdf"
        quiet = "--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update"
        printing = [chromium, "--headless", *quiet.split(), "--disable-sync"]
        printing += ["--no-sandbox"] if os.geteuid() == 0 else []
        printing += [f"--user-data-dir={self.folder / 'profile'}", f"--print-to-pdf={pdf}", page.as_uri()]
        writing = [sys.executable, str(BENCH / "efficalc_beam.py"), str(page), str(mathjax.resolve())]
        ours, theirs = [], []
        for _ in range(self.runs):
            ours.append(once(self.command("build", BENCH / "beam.yaml")).seconds)
            theirs.append(once(writing).seconds + once(printing).seconds)
        if "\\frac" in once(["pdftotext", str(pdf), "-"]).output:
            sys.exit("MathJax did not typeset efficalc's page")
        our, their = statistics.median(ours), statistics.median(theirs)
        print(f"one beam: {our:.3f} s; efficalc and Chromium: {their:.2f} s; {their / our:.1f} times faster")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--binary", default=str(BENCH.parent / "target/release/calcsheet"))
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--exam", type=Path, default=BENCH / "exam.yaml")
    parser.add_argument("--mathjax", type=Path, help="a node_modules folder with MathJax, to compare with efficalc")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(arguments.binary, Path(folder), arguments.runs)
        for name in ["one-way-floor", "whole-floor", "office-building"]:
            report(name, bench.median(bench.command("build", EXAMPLES / f"{name}.yaml")))
        bench.scaling()
        bench.large_floor()
        bench.watch()
        bench.exam(arguments.exam)
        if arguments.mathjax:
            bench.beside_efficalc(arguments.mathjax)


if __name__ == "__main__":
    main()
