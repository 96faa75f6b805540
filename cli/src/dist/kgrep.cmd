@rem kleene grep. Without CALL, which would expand the arguments a second time.
@"%~dp0kleene.cmd" grep %*
