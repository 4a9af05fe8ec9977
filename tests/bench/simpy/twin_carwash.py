"""The twin of examples/carwash. It prints the mean of 'bay wait'."""
from random import expovariate

import simpy
from harness import Mean, Steps, run

env = simpy.Environment()
bay, waits = simpy.Resource(env, 1), Mean()


def chore(mean_time: float) -> Steps:
    yield env.timeout(expovariate(1 / mean_time))


def car() -> Steps:
    arrived = env.now
    with bay.request() as turn:
        yield turn
        waits.observe(env.now - arrived)
        yield env.process(chore(6)) & env.process(chore(4))


def street() -> Steps:
    while True:
        yield env.timeout(expovariate(1 / 12))
        env.process(car())


env.process(street())
run(env, 1000, waits)
