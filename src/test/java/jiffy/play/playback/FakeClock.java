package jiffy.play.playback;

/** A clock that moves only when a test moves it, and that knows when the playback thread has nothing left to do. */
final class FakeClock implements Clock {
    private long now;
    private long deadline;
    private boolean sleeping;
    private boolean woken;

    @Override
    public synchronized long nanos() {
        return now;
    }

    @Override
    public synchronized void sleepUntil(long nanos) throws InterruptedException {
        deadline = nanos;
        sleeping = true;
        notifyAll();
        while (!woken && now < deadline) {
            wait();
        }
        sleeping = false;
        woken = false;
    }

    @Override
    public synchronized void wake() {
        woken = true;
        notifyAll();
    }

    /** Waits until the thread sleeps with nothing due, and returns when it wants to be woken. */
    synchronized long settle() throws InterruptedException {
        while (!sleeping || woken || now >= deadline) {
            wait();
        }
        return deadline;
    }

    synchronized void moveTo(long nanos) throws InterruptedException {
        settle();
        now = nanos;
        notifyAll();
        settle();
    }

    /** Lets time pass while the playback thread may be busy. */
    synchronized void skip(long nanos) {
        now += nanos;
        notifyAll();
    }
}
