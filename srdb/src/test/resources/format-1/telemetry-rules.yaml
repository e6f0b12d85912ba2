kiruna: 1
include: [procedures.yaml]

commands:
  - name: OPEN
    extends: Header
    match: {code: 3}
    rules:
      - {check: latest(shown) == 'idle', assumes: The oven shows that it is idle.}
