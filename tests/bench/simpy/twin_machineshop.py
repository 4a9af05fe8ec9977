"""The twin of examples/machineshop. It prints the mean of 'working'."""
from random import expovariate, uniform

import simpy
from harness import Level, Steps, run

env = simpy.Environment()
fitter, working = simpy.PreemptiveResource(env, 1), Level(env)
broken: set[simpy.Process] = set()


def machine() -> Steps:
    me = env.active_process
    working.change(1)
    env.process(wear(me))
    while True:
        left = uniform(6, 10)
        while left > 0:
            due = env.now + left
            try:
                yield env.timeout(left)
                left = 0
            except simpy.Interrupt:
                left = due - env.now
                broken.add(me)
                working.change(-1)
                with fitter.request(priority=1) as turn:
                    yield turn
                    yield env.timeout(expovariate(1 / 20))
                working.change(1)
                broken.remove(me)


def wear(victim: simpy.Process) -> Steps:
    while True:
        yield env.timeout(expovariate(1 / 240))
        if victim not in broken:
            victim.interrupt()


def routine() -> Steps:
    while True:
        left = 45.0
        while left > 0:
            with fitter.request(priority=2, preempt=False) as turn:
                yield turn
                due = env.now + left
                try:
                    yield env.timeout(left)
                    left = 0
                except simpy.Interrupt:
                    left = due - env.now


for _ in range(8):
    env.process(machine())
env.process(routine())
run(env, 1000, working)
