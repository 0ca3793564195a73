title: Brandenburg Concertos
catalogue: "1046"
year: 1721
rating: 4.5
complete: true
concertos:
  - key: F major
    movements: 4
  - key: G major
    movements: 3
