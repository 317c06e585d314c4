"""The worksheet's answer to a keystroke, over HTTP from its own process, against that server's empty answer."""

import http.client
import itertools
import subprocess
import sys
from urllib.parse import urlencode, urlsplit

from .timing import best_of

TARGET = 0.05  # seconds
JOINT = {"b_c": "500 mm", "h_c": "500 mm", "b_w": "400 mm", "V_jh": "1400 kN"}
BEAM = {"b_w": "400 mm", "d": "600 mm", "A_v": "226 mm2", "fyh": "400 MPa", "s": "150 mm", "V_c": "200 kN"}
JOBS = {
    "A joint's shear in the worksheet, with its fixes, other codes and plots": ("joint_shear", JOINT),
    "A beam's shear, likewise": ("member_shear", BEAM | {"V_u": "900 kN"}),
}


def run():
    command = [sys.executable, "-m", "codecheck", "serve", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            _time_answers(urlsplit(server.stdout.readline().strip()))
        finally:
            server.terminate()


def _time_answers(address):
    connection = http.client.HTTPConnection(address.hostname, address.port)
    strengths = (f"{30 + n / 1000} MPa" for n in itertools.count())  # no two questions are the same

    def get(path):
        connection.request("GET", address.path + path, headers={"X-Worksheet": "answer"})
        return connection.getresponse().read().decode()

    for job, (name, inputs) in JOBS.items():

        def answer(name=name, inputs=inputs):
            return get(f"clause/aci318-89/{name}?{urlencode(inputs | {'fc': next(strengths)})}")

        assert all(part in answer() for part in ("headline fail", "<svg", "governs"))
        ours, empty = best_of(answer, lambda: get("alive"), rounds=15, calls=3)
        peer = f"its empty answer, {empty * 1e3:.2g} ms | {ours / empty:.0f} times as long"
        print(
            f"| {job} | {ours * 1e3:.3g} ms | {peer} | {TARGET * 1e3:g} ms, {'met' if ours <= TARGET else 'MISSED'} |"
        )
