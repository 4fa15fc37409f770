# A curator's own exhibit. Run it with: u9400 panel --exhibit examples/exhibit/museum.yaml
# docs/reference/exhibit.md describes every key. File names count from this file's folder.
version: 1
title: Pay day at the Example Iron Works
date: 1975-05-30
time: 14:00
idle-seconds: 120

# Typing SHUTDOWN and this word at the console ends the exhibit. Choose your own.
closing-word: HOMETIME

limits:
  seconds: 60
  pages: 15

shelf:
  - title: The payroll
    about: A week's time cards become a pay register, and a tape for the bank.
    deck: ../payroll.jcl
usual-shelf: true

volumes:
  # For an image of your own, write "image: bank.aws" in place of "blank: reel".
  - serial: TAP001
    about: On Friday this reel goes to the bank, with everybody's pay on it.
    blank: reel

demonstration:
  - deck: ../payroll.jcl
    caption: It is Friday. The time cards are read, and the week's pay is worked out.
  - deck: savings.jcl
    caption: The savings club shows its members what they could have in thirty years.
    replies: [5]
