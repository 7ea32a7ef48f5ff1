#!/usr/bin/env python3
"""Check that every window of a model is parametric and that its mesh lies within its convex opening."""
import argparse
import json
import math
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

TOUCH = 1e-4

Point = list[float]
Mesh = dict[str, Any]


def triangles(mesh: Mesh) -> Iterator[list[Point]]:
    for part in mesh["parts"]:
        positions, indices = part["positions"], part["indices"]
        for first in range(0, len(indices), 3):
            yield [[positions[3 * index + k] + mesh["origin"][k] for k in range(3)]
                   for index in indices[first:first + 3]]


def height_above(triangle: list[Point], point: Point) -> float:
    u, v, w = ([q - p for p, q in zip(triangle[0], other)] for other in (*triangle[1:], point))
    normal = [u[k - 2] * v[k - 1] - u[k - 1] * v[k - 2] for k in range(3)]
    return sum(n * d for n, d in zip(normal, w)) / math.hypot(*normal)


def protrusion(window: Mesh, opening: Mesh) -> float:
    points = {tuple(point) for triangle in triangles(window) for point in triangle}
    return max(height_above(face, list(point)) for face in triangles(opening) for point in points)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("jamb")
    parser.add_argument("model")
    parser.add_argument("count", type=int, help="how many windows the model has")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        report_path, mesh_path = Path(folder, "report.json"), Path(folder, "meshes.json")
        for command, path in (("report", report_path), ("mesh", mesh_path)):
            subprocess.run([arguments.jamb, command, arguments.model, "-o", path], check=True)
        windows = json.loads(report_path.read_bytes())["windows"]
        meshes = {mesh["id"]: mesh for mesh in json.loads(mesh_path.read_bytes())["meshes"]}
    sound = 0
    for window in windows:
        if window["geometry"] != "parametric":
            print(f"#{window['id']} is not parametric")
        elif (outside := protrusion(meshes[window["id"]], meshes[window["opening"]])) > TOUCH:
            print(f"#{window['id']} stands {outside * 1000:.1f} mm out of opening #{window['opening']}")
        else:
            sound += 1
    print(f"{sound} of {len(windows)} windows are parametric and within their openings")
    return 0 if sound == len(windows) == arguments.count else 1


if __name__ == "__main__":
    sys.exit(main())
