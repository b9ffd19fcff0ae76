"""Writes the problem of beam.yaml as an efficalc page: efficalc_beam.py PAGE NODE_MODULES."""

import math
import re
import sys
from pathlib import Path

from efficalc import PI, Calculation, Comparison, Heading, Input, Title, brackets, maximum, minimum, sqrt
from efficalc.report_builder import ReportBuilder


def beam() -> None:
    Title("Beam section")
    b, h, cover = Input("b", 300, "mm"), Input("h", 600, "mm"), Input("c_c", 40, "mm")
    fc, fy = Input("f_c", 25, "MPa"), Input("f_y", 420, "MPa")
    db, ds = Input("d_b", 20, "mm"), Input("d_s", 10, "mm")
    mu, vu = Input("M_u", 200, "kNm"), Input("V_u", 220, "kN")

    Heading("Flexure")
    d = Calculation("d", h - cover - ds - db / 2, "mm")
    rn = Calculation("R_n", mu * 1e6 / (0.9 * b * d**2), "MPa")
    m = Calculation("m", fy / (0.85 * fc))
    rho = Calculation(r"\rho", brackets(1 - sqrt(1 - 2 * m * rn / fy)) / m)
    required = Calculation("A_{req}", rho * b * d, "mm^2")
    least = Calculation("A_{min}", maximum(0.25 * sqrt(fc), 1.4) * b * d / fy, "mm^2")
    bar = Calculation("A_b", PI * db**2 / 4, "mm^2")
    count = Input("n", math.ceil(max(required.result(), least.result()) / bar.result()))
    steel = Calculation("A_s", count * bar, "mm^2")
    Comparison(Calculation("b_{min}", 2 * cover + 6 * ds + brackets(count - 1) * brackets(db + 25), "mm"), "<=", b)
    a = Calculation("a", steel * fy / (0.85 * fc * b), "mm")
    c = Calculation("c", a / 0.85, "mm")
    Comparison(Calculation(r"\epsilon_t", 0.003 * brackets(d - c) / c), ">=", 0.005)
    Comparison(mu, "<=", Calculation(r"\phi M_n", 0.9 * steel * fy * brackets(d - a / 2) / 1e6, "kNm"))

    Heading("Shear")
    vc = Calculation("V_c", 0.17 * sqrt(fc) * b * d / 1000, "kN")
    vs = Calculation("V_s", vu / 0.75 - vc, "kN")
    Comparison(vs, "<=", Calculation("V_{max}", 0.66 * sqrt(fc) * b * d / 1000, "kN"))
    av = Calculation("A_v", 2 * PI * ds**2 / 4, "mm^2")
    widest = Calculation("s_{max}", minimum(d / 2, 600, av * fy / (0.35 * b)), "mm")
    needed = Calculation("s_{req}", minimum(av * fy * d / (1000 * vs), widest), "mm")
    spacing = Input("s", needed.result() // 10 * 10, "mm")
    Comparison(vu, "<=", Calculation(r"\phi V_n", 0.75 * brackets(vc + av * fy * d / (1000 * spacing)), "kN"))


def main() -> None:
    page, modules = Path(sys.argv[1]), Path(sys.argv[2]).as_uri()
    # MathJax and its font are read from disk, so that no download is timed.
    html = re.sub(r'src="https://[^"]*/', f'src="{modules}/mathjax/', ReportBuilder(beam).get_html_as_str())
    html = html.replace(".min.js", ".js").replace(
        "output: {", f'output: {{ fontPath: "{modules}/mathjax-modern-font",', 1
    )
    page.write_text(html, encoding="utf-8")


if __name__ == "__main__":
    main()
