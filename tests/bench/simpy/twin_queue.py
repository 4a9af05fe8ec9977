"""The twin of examples/queue. It prints the mean of 'counter wait'."""
from random import expovariate

import simpy
from harness import Mean, Steps, run

env = simpy.Environment()
counter, waits = simpy.Resource(env, 3), Mean()


def customer(service_time: float) -> Steps:
    arrived = env.now
    with counter.request() as turn:
        yield turn
        waits.observe(env.now - arrived)
        yield env.timeout(service_time)


def door() -> Steps:
    while True:
        yield env.timeout(expovariate(2.4))
        env.process(customer(expovariate(1)))


env.process(door())
run(env, 500, waits)
