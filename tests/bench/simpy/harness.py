"""What the SimPy twins of the examples share. Each prints the mean of one statistic of its example."""
import random
import sys
from collections.abc import Generator
from typing import Any

import simpy

Steps = Generator[simpy.Event, Any, None]


class Mean:
    """The mean of observations."""

    def __init__(self) -> None:
        self.total, self.weight = 0.0, 0.0

    def observe(self, x: float) -> None:
        self.total += x
        self.weight += 1


class Level(Mean):
    """The mean over time of a value that changes in steps."""

    def __init__(self, env: simpy.Environment) -> None:
        super().__init__()
        self.env, self.height, self.since = env, 0, 0.0

    def change(self, amount: int) -> None:
        now = self.env.now
        self.total += self.height * (now - self.since)
        self.weight += now - self.since
        self.height += amount
        self.since = now


def run(env: simpy.Environment, warm_up: float, statistic: Mean) -> None:
    """Runs for the length, and with the seed, that the command line gives."""
    random.seed(int(sys.argv[2]))
    if warm_up > 0:
        env.run(until=warm_up)
    statistic.total = statistic.weight = 0.0
    env.run(until=warm_up + float(sys.argv[1]))
    print(statistic.total / statistic.weight)
