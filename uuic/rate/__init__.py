"""The broadcast rate: the least that any code sends, when messages may be split and codes need not be linear.

part       One of the equal pieces into which a message is cut. A message has size × split of them.
block      A strong component of the messages. Blocks' rates add, so each is bounded by itself.
h(S)       The entropy of the broadcast together with the messages S.
closed     A set of messages from which, with the broadcast, nobody decodes any more.
witness    A smaller problem, made by deleting and bypassing messages. Its proofs hold for the larger one as they are.
stage      Some messages, with a proof of how much the broadcast must say about them. Stages add.
piece      A linear code for some parts. Pieces that share the time make the code.

`search.py` and `blocks.py` are the plan.
`witnesses.py`, `shannon.py` and `crossings.py` work from below, and `sharing.py` from above.
"""
