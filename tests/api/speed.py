"""Usage: speed.py JAMB FILE...

For each file, the median time of POST /v1/analyze beside that of a whole `jamb report` process, and the
requests a second that four clients get. All on loopback, against a service that this starts.
"""

import http.client
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

RUNS, CLIENTS, SECONDS = 41, 4, 3


def timed(work: Callable[[], object]) -> float:
    time.sleep(0.01)  # For the last run's process to be gone.
    start = time.perf_counter()
    work()
    return (time.perf_counter() - start) * 1000


def analyze(connection: http.client.HTTPConnection, body: bytes) -> None:
    connection.request("POST", "/v1/analyze", body)
    answer = connection.getresponse()
    text = answer.read()
    if answer.status != 200:
        sys.exit(text.decode())


def count_requests(address: str, body: bytes) -> int:
    connection, end, count = http.client.HTTPConnection(address), time.monotonic() + SECONDS, 0
    while time.monotonic() < end:
        analyze(connection, body)
        count += 1
    return count


def measure(jamb: str, address: str, file: Path) -> None:
    body, report = file.read_bytes(), [jamb, "report", str(file)]
    command, request = [], []
    for _ in range(RUNS):
        command.append(timed(lambda: subprocess.check_call(report, stdout=subprocess.DEVNULL)))
        request.append(timed(lambda: analyze(http.client.HTTPConnection(address), body)))
    with ThreadPoolExecutor(CLIENTS) as clients:
        rate = sum(clients.map(count_requests, [address] * CLIENTS, [body] * CLIENTS)) / SECONDS
    local, served = statistics.median(command), statistics.median(request)
    print(f"{file.name}: {len(body)} bytes, jamb report {local:.1f} ms, POST /v1/analyze {served:.1f} ms "
          f"({served / local:.2f} times), {rate:.0f} requests a second")


def main(jamb: str, *files: str) -> None:
    with tempfile.TemporaryDirectory() as data, subprocess.Popen(
        [jamb, "serve", "--host", "127.0.0.1", "--port", "0", "--data", data],
        stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True,
    ) as service:
        try:
            assert service.stderr
            message = service.stderr.readline()
            if "is serving" not in message:
                sys.exit(message)
            for file in files:
                measure(jamb, message.split("http://")[1].split()[0], Path(file))
        finally:
            service.terminate()
            service.wait()


if __name__ == "__main__":
    main(*sys.argv[1:])
