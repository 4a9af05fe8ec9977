"""The twin of examples/reneging. It prints the mean of 'share that hangs up'."""
from random import expovariate

import simpy
from harness import Mean, Steps, run

env = simpy.Environment()
agents, lost = simpy.Resource(env, 4), Mean()


def caller(patience: float, length: float) -> Steps:
    with agents.request() as turn:
        answered = turn in (yield turn | env.timeout(patience))
        lost.observe(0 if answered else 1)
        if answered:
            yield env.timeout(length)


def exchange() -> Steps:
    while True:
        yield env.timeout(expovariate(4.5))
        env.process(caller(expovariate(1 / 2), expovariate(1)))


env.process(exchange())
run(env, 50, lost)
