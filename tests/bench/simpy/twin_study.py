"""The twin of examples/study. It prints the mean of 'working'."""
from random import expovariate, triangular

import simpy
from harness import Level, Steps, run

env = simpy.Environment()
crew, working = simpy.Resource(env, 2), Level(env)


def machine() -> Steps:
    while True:
        working.change(1)
        yield env.timeout(expovariate(1 / 20))
        working.change(-1)
        with crew.request() as turn:
            yield turn
            yield env.timeout(triangular(1, 11, 3))


for _ in range(10):
    env.process(machine())
run(env, 200, working)
